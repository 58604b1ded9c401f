package java.io;

import java.nio.CharBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;
import takt.internal.Streaming;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {
    protected Object lock;

    protected Reader() {
        lock = this;
    }

    protected Reader(Object lock) {
        this.lock = Objects.requireNonNull(lock);
    }

    public static Reader nullReader() {
        return new FilterReader(new StringReader("")) {
            @Override
            public boolean ready() throws IOException {
                return !in.ready();
            }

            @Override
            public boolean markSupported() {
                return false;
            }

            @Override
            public void mark(int limit) throws IOException {
                throw unsupported("mark");
            }

            @Override
            public void reset() throws IOException {
                throw unsupported("reset");
            }
        };
    }

    static IOException unsupported(String method) {
        return new IOException(method + "() not supported");
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (target.hasArray()) {
            int count = read(target.array(), target.arrayOffset() + target.position(),
                    target.remaining());
            target.position(target.position() + Math.max(count, 0));
            return count;
        }
        char[] chars = new char[target.remaining()];
        int count = read(chars, 0, chars.length);
        target.put(chars, 0, Math.max(count, 0));
        return count;
    }

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) == -1 ? -1 : one[0];
    }

    public int read(char[] chars) throws IOException {
        return read(chars, 0, chars.length);
    }

    public abstract int read(char[] chars, int offset, int length) throws IOException;

    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        char[] scratch = new char[(int) Math.min(count, Streaming.bufferSize())];
        synchronized (lock) {
            long left = count;
            for (int read; left > 0
                    && (read = read(scratch, 0, (int) Math.min(left, scratch.length))) != -1;) {
                left -= read;
            }
            return count - left;
        }
    }

    public boolean ready() throws IOException {
        return false;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int limit) throws IOException {
        throw unsupported("mark");
    }

    public void reset() throws IOException {
        throw unsupported("reset");
    }

    @Override
    public abstract void close() throws IOException;

    public long transferTo(Writer out) throws IOException {
        Objects.requireNonNull(out, "out");
        char[] chars = new char[Streaming.bufferSize()];
        long total = 0;
        for (int count; (count = read(chars, 0, chars.length)) >= 0; total += count) {
            out.write(chars, 0, count);
        }
        return total;
    }
}
