package java.io;

import takt.internal.Streaming;

/** A stream that can take bytes back. */
public class PushbackInputStream extends FilterInputStream {
    protected byte[] buf;
    protected int pos;

    public PushbackInputStream(InputStream in) {
        this(in, 1);
    }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buf = new byte[size];
        pos = size;
    }

    private int pushedBack() throws IOException {
        if (in == null) {
            throw new IOException("Stream closed");
        }
        return buf.length - pos;
    }

    private void requireRoom(int length) throws IOException {
        pushedBack();
        if (length > pos) {
            throw new IOException("Push back buffer is full");
        }
    }

    @Override
    public int read() throws IOException {
        return pushedBack() > 0 ? buf[pos++] & 0xFF : in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int taken = Math.min(length, pushedBack());
        Streaming.checkRange(offset, length, bytes.length);
        int more = taken < length ? in.read(bytes, offset + taken, length - taken) : 0;
        System.arraycopy(buf, pos, bytes, offset, taken);
        pos += taken;
        return taken == 0 ? more : taken + Math.max(more, 0);
    }

    public void unread(int value) throws IOException {
        requireRoom(1);
        buf[--pos] = (byte) value;
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        requireRoom(length);
        System.arraycopy(bytes, offset, buf, pos - length, length);
        pos -= length;
    }

    public void unread(byte[] bytes) throws IOException {
        unread(bytes, 0, bytes.length);
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min((long) pushedBack() + in.available(), Integer.MAX_VALUE);
    }

    @Override
    public long skip(long count) throws IOException {
        int taken = (int) Math.min(Math.max(count, 0), pushedBack());
        long more = taken < count ? in.skip(count - taken) : 0;
        pos += taken;
        return taken + more;
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int limit) {}

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public synchronized void close() throws IOException {
        if (in != null) {
            in.close();
            in = null;
            buf = null;
        }
    }
}
