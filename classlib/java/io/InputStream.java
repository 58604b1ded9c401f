package java.io;

import java.util.Arrays;
import java.util.Objects;
import takt.internal.Streaming;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    public InputStream() {}

    public static InputStream nullInputStream() {
        return new InputStream() {
            private volatile boolean closed;

            @Override
            public int read() throws IOException {
                return available() - 1;
            }

            @Override
            public int available() throws IOException {
                if (closed) {
                    throw new IOException("Stream closed");
                }
                return 0;
            }

            @Override
            public void close() {
                closed = true;
            }
        };
    }

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        int count = 0;
        try {
            for (int next; count < length && (next = read()) != -1; count++) {
                bytes[offset + count] = (byte) next;
            }
        } catch (IOException failure) {
            // By contract, a failure after the first byte counts as the end of the input.
            if (count == 0) {
                throw failure;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        return readUpTo(limit, Streaming.bufferSize());
    }

    /** If {@code expected} is right, the result is the only allocation, and comes first. */
    final byte[] readUpTo(int limit, int expected) throws IOException {
        byte[] bytes = new byte[Math.min(limit, expected)];
        int count = readInto(bytes, 0, bytes.length);
        for (int next; count == bytes.length && count < limit && (next = read()) >= 0;) {
            bytes = Arrays.copyOf(bytes, Math.min(limit, Streaming.grownSize(count, count + 1L)));
            bytes[count++] = (byte) next;
            count += readInto(bytes, count, bytes.length - count);
        }
        return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    }

    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        return readInto(bytes, offset, length);
    }

    private int readInto(byte[] bytes, int offset, int length) throws IOException {
        int count = 0;
        for (int read; count < length
                && (read = read(bytes, offset + count, length - count)) >= 0;) {
            count += read;
        }
        return count;
    }

    public long skip(long count) throws IOException {
        return Streaming.discard(this, count);
    }

    public void skipNBytes(long count) throws IOException {
        for (long left = count; left > 0;) {
            long skipped = skip(left);
            if (skipped < 0 || skipped > left) {
                throw new IOException("Unable to skip exactly");
            }
            if (skipped == 0 && read() == -1) {
                throw new EOFException();
            }
            left -= Math.max(skipped, 1);
        }
    }

    public int available() throws IOException {
        return 0;
    }

    @Override
    public void close() throws IOException {}

    public void mark(int limit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public boolean markSupported() {
        return false;
    }

    public long transferTo(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        byte[] buffer = new byte[Streaming.bufferSize()];
        long total = 0;
        for (int count; (count = read(buffer, 0, buffer.length)) >= 0; total += count) {
            out.write(buffer, 0, count);
        }
        return total;
    }
}
