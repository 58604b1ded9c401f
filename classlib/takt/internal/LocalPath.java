package takt.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A path of the local file system. Its text is always tidy, and the empty path has one part. */
final class LocalPath implements Path {
    private final String text;

    LocalPath(String text) {
        this.text = text;
    }

    static String textOf(Path path) {
        if (Objects.requireNonNull(path) instanceof LocalPath local) {
            return local.text;
        }
        throw new ProviderMismatchException();
    }

    /** The text for the system, to which the empty path would mean nothing. */
    static String systemName(Path path) {
        String name = textOf(path);
        return name.isEmpty() ? "." : name;
    }

    private List<String> parts() {
        return text.equals("/") ? List.of()
                : Arrays.asList(text.substring(isAbsolute() ? 1 : 0).split("/"));
    }

    @Override
    public FileSystem getFileSystem() {
        return LocalFileSystem.INSTANCE;
    }

    @Override
    public boolean isAbsolute() {
        return text.startsWith("/");
    }

    @Override
    public Path getRoot() {
        return isAbsolute() ? new LocalPath("/") : null;
    }

    @Override
    public Path getFileName() {
        return text.equals("/") ? null : new LocalPath(text.substring(text.lastIndexOf('/') + 1));
    }

    @Override
    public Path getParent() {
        String parent = PathNames.parent(text);
        return parent == null ? null : new LocalPath(parent);
    }

    @Override
    public int getNameCount() {
        return parts().size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int begin, int end) {
        List<String> parts = parts();
        if (begin < 0 || end <= begin || end > parts.size()) {
            throw new IllegalArgumentException();
        }
        return new LocalPath(String.join("/", parts.subList(begin, end)));
    }

    @Override
    public boolean startsWith(Path other) {
        if (!(Objects.requireNonNull(other) instanceof LocalPath start)) {
            return false;
        }
        return equals(start) || !start.text.isEmpty()
                && text.startsWith(start.text.equals("/") ? "/" : start.text + "/");
    }

    @Override
    public boolean endsWith(Path other) {
        if (!(Objects.requireNonNull(other) instanceof LocalPath end)) {
            return false;
        }
        return equals(end) || !end.text.isEmpty() && text.endsWith("/" + end.text);
    }

    @Override
    public LocalPath normalize() {
        return new LocalPath(PathNames.withoutDots(text));
    }

    @Override
    public Path resolve(Path other) {
        String name = textOf(other);
        return other.isAbsolute() ? other : new LocalPath(PathNames.join(text, name));
    }

    @Override
    public Path relativize(Path other) {
        LocalPath target = new LocalPath(textOf(other));
        if (isAbsolute() != target.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        if (text.isEmpty()) {
            return target;
        }
        List<String> from = new ArrayList<>(normalize().parts());
        List<String> to = new ArrayList<>(target.normalize().parts());
        from.remove("");
        to.remove("");
        while (!from.isEmpty() && !to.isEmpty() && from.get(0).equals(to.get(0))) {
            from.remove(0);
            to.remove(0);
        }
        if (from.contains("..")) {
            throw new IllegalArgumentException(
                    "Unable to compute relative  path from " + this + " to " + other);
        }
        to.addAll(0, Collections.nCopies(from.size(), ".."));
        return new LocalPath(String.join("/", to));
    }

    @Override
    public URI toUri() {
        String whole = PathNames.absolute(text);
        boolean addsSlash = !whole.endsWith("/") && new FileStatus(whole, true).isFolder();
        return URI.create(
                "file://" + Percent.escape(whole, Percent.PATH, false) + (addsSlash ? "/" : ""));
    }

    @Override
    public Path toAbsolutePath() {
        return isAbsolute() ? this : new LocalPath(PathNames.absolute(text));
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        if (!LocalFiles.follows(options)) {
            LocalFiles.status(this, false);
            return toAbsolutePath().normalize();
        }
        String[] real = new String[1];
        LocalFiles.check(FileCalls.resolve(systemName(this), real), this, null);
        return new LocalPath(real[0]);
    }

    @Override
    public int compareTo(Path other) {
        return text.compareTo(((LocalPath) other).text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalPath && text.equals(((LocalPath) other).text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
