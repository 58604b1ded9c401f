package java.io;

import takt.internal.Streaming;

/** Reads from a string. */
public class StringReader extends Reader {
    /** Null once closed. */
    private String text;
    private final int end;
    private int next;
    private int mark;

    public StringReader(String text) {
        this.text = text;
        end = text.length();
    }

    private String source() throws IOException {
        if (text == null) {
            throw new IOException("Stream closed");
        }
        return text;
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            String source = source();
            return next < end ? source.charAt(next++) : -1;
        }
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            String source = source();
            Streaming.checkRange(offset, length, chars.length);
            int start = next;
            next += Math.min(length, end - start);
            source.getChars(start, next, chars, offset);
            return length > 0 && start == end ? -1 : next - start;
        }
    }

    @Override
    public long skip(long wanted) throws IOException {
        synchronized (lock) {
            source();
            int skipped = next == end ? 0 : (int) Math.max(-next, Math.min(wanted, end - next));
            next += skipped;
            return skipped;
        }
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            source();
            return true;
        }
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        synchronized (lock) {
            source();
            mark = next;
        }
    }

    @Override
    public void reset() throws IOException {
        synchronized (lock) {
            source();
            next = mark;
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            text = null;
        }
    }
}
