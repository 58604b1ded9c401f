package java.io;

import takt.internal.Streaming;

/** A reader that can take characters back. */
public class PushbackReader extends FilterReader {
    /** Filled from its end; null once closed. */
    private char[] stack;
    private int top;

    public PushbackReader(Reader in) {
        this(in, 1);
    }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        stack = new char[size];
        top = size;
    }

    private int depth() throws IOException {
        if (stack == null) {
            throw new IOException("Stream closed");
        }
        return stack.length - top;
    }

    private void requireRoom(int length) throws IOException {
        depth();
        if (length > top) {
            throw new IOException("Pushback buffer overflow");
        }
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            return depth() > 0 ? stack[top++] : in.read();
        }
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            int popped = Math.min(length, depth());
            Streaming.checkRange(offset, length, chars.length);
            int fresh = popped < length ? in.read(chars, offset + popped, length - popped) : 0;
            System.arraycopy(stack, top, chars, offset, popped);
            top += popped;
            return popped == 0 ? fresh : popped + Math.max(fresh, 0);
        }
    }

    public void unread(int c) throws IOException {
        synchronized (lock) {
            requireRoom(1);
            stack[--top] = (char) c;
        }
    }

    public void unread(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            requireRoom(length);
            System.arraycopy(chars, offset, stack, top - length, length);
            top -= length;
        }
    }

    public void unread(char[] chars) throws IOException {
        unread(chars, 0, chars.length);
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            return depth() > 0 || in.ready();
        }
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        synchronized (lock) {
            int popped = (int) Math.min(count, depth());
            long fresh = popped < count ? in.skip(count - popped) : 0;
            top += popped;
            return popped + fresh;
        }
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int limit) throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void reset() throws IOException {
        mark(0);
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            in.close();
            stack = null;
        }
    }
}
