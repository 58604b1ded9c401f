package java.nio.file;

import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import takt.internal.LocalFiles;

/** The entries that a directory had when it was opened. They are filtered as they are asked for. */
final class Listing implements DirectoryStream<Path>, Iterator<Path> {
    private final Iterator<Path> entries;
    private final Filter<? super Path> filter;
    private Path accepted;
    private boolean iterated;
    private boolean closed;

    Listing(Path directory, Filter<? super Path> filter) throws IOException {
        this.filter = Objects.requireNonNull(filter);
        entries = LocalFiles.list(directory).iterator();
    }

    @Override
    public synchronized Iterator<Path> iterator() {
        if (closed || iterated) {
            throw new IllegalStateException(closed ? "Directory stream is closed"
                    : "Iterator already obtained");
        }
        iterated = true;
        return this;
    }

    @Override
    public synchronized boolean hasNext() {
        while (accepted == null && !closed && entries.hasNext()) {
            Path entry = entries.next();
            try {
                accepted = filter.accept(entry) ? entry : null;
            } catch (IOException failure) {
                throw new DirectoryIteratorException(failure);
            }
        }
        return accepted != null;
    }

    @Override
    public synchronized Path next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Path entry = accepted;
        accepted = null;
        return entry;
    }

    @Override
    public synchronized void close() {
        closed = true;
    }
}
