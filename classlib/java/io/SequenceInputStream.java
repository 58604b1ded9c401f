package java.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import takt.internal.Streaming;

/** Reads several streams one after another, and closes each at its end. */
public class SequenceInputStream extends InputStream {
    private final Enumeration<? extends InputStream> rest;
    private InputStream current;

    public SequenceInputStream(Enumeration<? extends InputStream> streams) {
        rest = streams;
        takeNext();
    }

    public SequenceInputStream(InputStream first, InputStream second) {
        this(Collections.enumeration(Arrays.asList(first, second)));
    }

    private void takeNext() {
        current = rest.hasMoreElements() ? Objects.requireNonNull(rest.nextElement()) : null;
    }

    private void advance() throws IOException {
        current.close();
        takeNext();
    }

    @Override
    public int available() throws IOException {
        return current == null ? 0 : current.available();
    }

    @Override
    public int read() throws IOException {
        for (; current != null; advance()) {
            int value = current.read();
            if (value != -1) {
                return value;
            }
        }
        return -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        for (; current != null; advance()) {
            Streaming.checkRange(offset, length, bytes.length);
            int count = length == 0 ? 0 : current.read(bytes, offset, length);
            if (count > 0 || length == 0) {
                return count;
            }
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        while (current != null) {
            try {
                advance();
            } catch (IOException failure) {
                takeNext();
                Streaming.closeAfter(failure, this);
                throw failure;
            }
        }
    }
}
