package java.io;

import java.util.Arrays;
import takt.internal.Streaming;
import takt.internal.VM;

/** Reads ahead, and supports mark and reset. */
public class BufferedInputStream extends FilterInputStream {
    protected volatile byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream in) {
        this(in, Streaming.bufferSize());
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buf = new byte[size];
    }

    /** Closing takes no lock, so that it can end a read that is waiting. */
    private static <T> T open(T part) throws IOException {
        if (part == null) {
            throw new IOException("Stream closed");
        }
        return part;
    }

    /** Reads more when all has been used, and returns false at the end of the stream. */
    private boolean refill() throws IOException {
        byte[] buffer = open(buf);
        if (markpos == 0 && pos >= buffer.length) {
            if (buffer.length < marklimit) {
                int area = VM.enterAreaOf(this);
                try {
                    buffer = Arrays.copyOf(buffer,
                            Math.min(marklimit, Streaming.grownSize(pos, pos + 1L)));
                } finally {
                    VM.leaveArea(area);
                }
                buf = buffer;
            } else {
                markpos = -1;
            }
        }
        if (markpos < 0) {
            pos = 0;
        } else if (pos >= buffer.length) {
            pos -= markpos;
            System.arraycopy(buffer, markpos, buffer, 0, pos);
            markpos = 0;
        }
        count = pos;
        int read = open(in).read(buffer, pos, buffer.length - pos);
        count += Math.max(read, 0);
        return read > 0;
    }

    @Override
    public synchronized int read() throws IOException {
        if (pos >= count && !refill()) {
            return -1;
        }
        byte[] buffer = buf;
        return (buffer != null ? buffer : open(buffer))[pos++] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        open(buf);
        Streaming.checkRange(offset, length, bytes.length);
        int total = 0;
        while (total < length) {
            int read = readSome(bytes, offset + total, length - total);
            if (read <= 0) {
                return total == 0 ? read : total;
            }
            total += read;
            // In a region the next read could be denied, which would lose these bytes.
            if (total < length && (Streaming.mayBeDenied() || open(in).available() <= 0)) {
                break;
            }
        }
        return total;
    }

    private int readSome(byte[] bytes, int offset, int length) throws IOException {
        if (pos >= count && markpos < 0 && length >= open(buf).length) {
            return open(in).read(bytes, offset, length);
        }
        if (pos >= count && !refill()) {
            return -1;
        }
        int taken = Math.min(length, count - pos);
        System.arraycopy(open(buf), pos, bytes, offset, taken);
        pos += taken;
        return taken;
    }

    @Override
    public synchronized long skip(long wanted) throws IOException {
        open(buf);
        if (wanted <= 0) {
            return 0;
        }
        if (pos >= count && markpos < 0) {
            return open(in).skip(wanted);
        }
        if (pos >= count && !refill()) {
            return 0;
        }
        int skipped = (int) Math.min(wanted, count - pos);
        pos += skipped;
        return skipped;
    }

    @Override
    public synchronized int available() throws IOException {
        return (int) Math.min((long) open(in).available() + count - pos, Integer.MAX_VALUE);
    }

    @Override
    public synchronized void mark(int limit) {
        marklimit = limit;
        markpos = pos;
    }

    @Override
    public synchronized void reset() throws IOException {
        open(buf);
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void close() throws IOException {
        InputStream source = in;
        in = null;
        buf = null;
        if (source != null) {
            source.close();
        }
    }
}
