package java.io;

import java.util.Objects;
import takt.internal.Streaming;
import takt.internal.VM;

/** A destination for characters. */
public abstract class Writer implements Appendable, Closeable, Flushable {
    private static final int SCRATCH_SIZE = 64;

    protected Object lock;
    /** Saves short strings and single characters an allocation each. Guarded by the lock. */
    private char[] scratch;

    protected Writer() {
        lock = this;
    }

    protected Writer(Object lock) {
        this.lock = Objects.requireNonNull(lock);
    }

    public static Writer nullWriter() {
        return new Writer() {
            private volatile boolean closed;

            @Override
            public void write(char[] chars, int offset, int length) throws IOException {
                Streaming.checkRange(offset, length, chars.length);
                flush();
            }

            @Override
            public void flush() throws IOException {
                if (closed) {
                    throw new IOException("Stream closed");
                }
            }

            @Override
            public void close() {
                closed = true;
            }
        };
    }

    private char[] roomFor(int length) {
        if (length > SCRATCH_SIZE) {
            return new char[length];
        }
        if (scratch == null) {
            int area = VM.enterAreaOf(this);
            try {
                scratch = new char[SCRATCH_SIZE];
            } finally {
                VM.leaveArea(area);
            }
        }
        return scratch;
    }

    public void write(int c) throws IOException {
        synchronized (lock) {
            char[] chars = roomFor(1);
            chars[0] = (char) c;
            write(chars, 0, 1);
        }
    }

    public void write(char[] chars) throws IOException {
        write(chars, 0, chars.length);
    }

    public abstract void write(char[] chars, int offset, int length) throws IOException;

    public void write(String text) throws IOException {
        write(text, 0, text.length());
    }

    public void write(String text, int offset, int length) throws IOException {
        synchronized (lock) {
            char[] chars = roomFor(Math.min(length, text.length()));
            text.getChars(offset, offset + length, chars, 0);
            write(chars, 0, length);
        }
    }

    @Override
    public Writer append(CharSequence text) throws IOException {
        write(String.valueOf(text));
        return this;
    }

    @Override
    public Writer append(CharSequence text, int start, int end) throws IOException {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public Writer append(char c) throws IOException {
        write(c);
        return this;
    }

    @Override
    public abstract void flush() throws IOException;

    @Override
    public abstract void close() throws IOException;
}
