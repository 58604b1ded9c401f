package java.nio.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import takt.internal.LocalFiles;

/** A depth-first walk, one step at a time. It holds no directory open, and does not recurse. */
final class TreeWalk {
    /** What a step found. */
    enum Step { FILE, FAILURE, ENTERED, LEFT }

    private static final class Level {
        Level parent;
        Path directory;
        Object key;
        Iterator<Path> entries;
    }

    private final int maxDepth;
    private final boolean followLinks;
    private Level level = new Level();
    private int depth;

    // These describe the last step.
    Path path;
    BasicFileAttributes attributes;
    IOException failure;

    TreeWalk(Path start, int maxDepth, Collection<FileVisitOption> options) {
        if (maxDepth < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        this.maxDepth = maxDepth;
        followLinks = options.contains(FileVisitOption.FOLLOW_LINKS);
        level.entries = List.of(start).iterator();
    }

    /** Returns null at the end. */
    Step next() {
        if (level.entries.hasNext()) {
            path = level.entries.next();
            try {
                return examine();
            } catch (IOException unreadable) {
                failure = unreadable;
                return Step.FAILURE;
            }
        }
        if (depth == 0) {
            return null;
        }
        path = level.directory;
        leave();
        return Step.LEFT;
    }

    private void leave() {
        level = level.parent;
        depth--;
    }

    private Step examine() throws IOException {
        // A link that leads nowhere is reported as itself.
        attributes = new LocalAttributes(path, followLinks && Files.exists(path));
        if (depth == maxDepth || !attributes.isDirectory()) {
            return Step.FILE;
        }
        Level inner = new Level();
        inner.key = followLinks ? attributes.fileKey() : null;
        for (Level outer = level; followLinks && outer != null; outer = outer.parent) {
            if (inner.key.equals(outer.key)) {
                throw new FileSystemLoopException(path.toString());
            }
        }
        inner.parent = level;
        inner.directory = path;
        inner.entries = LocalFiles.list(path).iterator();
        level = inner;
        depth++;
        return Step.ENTERED;
    }

    void visit(FileVisitor<? super Path> visitor) throws IOException {
        for (Step step; (step = next()) != null;) {
            FileVisitResult result = switch (step) {
                case FILE -> visitor.visitFile(path, attributes);
                case FAILURE -> visitor.visitFileFailed(path, failure);
                case ENTERED -> visitor.preVisitDirectory(path, attributes);
                case LEFT -> visitor.postVisitDirectory(path, null);
            };
            if (Objects.requireNonNull(result) == FileVisitResult.TERMINATE) {
                return;
            }
            if (step == Step.ENTERED && result != FileVisitResult.CONTINUE) {
                leave();
            }
            if (step != Step.LEFT && result == FileVisitResult.SKIP_SIBLINGS) {
                level.entries = Collections.emptyIterator();
            }
        }
    }

    /** Only a failure at the start is thrown as it is. */
    Stream<Path> stream(BiPredicate<Path, BasicFileAttributes> wanted) throws IOException {
        Step first = next();
        if (first == Step.FAILURE) {
            throw failure;
        }
        Spliterator<Path> paths =
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.DISTINCT) {
            private boolean started;

            @Override
            public boolean tryAdvance(Consumer<? super Path> action) {
                Step step = started ? next() : first;
                started = true;
                for (; step != null; step = next()) {
                    if (step == Step.FAILURE) {
                        throw new UncheckedIOException(failure);
                    }
                    if (step != Step.LEFT && wanted.test(path, attributes)) {
                        action.accept(path);
                        return true;
                    }
                }
                return false;
            }
        };
        return StreamSupport.stream(paths, false);
    }
}
