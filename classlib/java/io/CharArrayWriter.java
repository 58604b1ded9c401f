package java.io;

import java.util.Arrays;
import takt.internal.Streaming;

/** Collects characters in an array that grows. */
public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;

    public CharArrayWriter() {
        this(32);
    }

    public CharArrayWriter(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        buf = new char[size];
    }

    private void makeRoom(int extra) {
        if (extra > buf.length - count) {
            buf = Arrays.copyOf(buf, Streaming.grownSize(buf.length, (long) count + extra));
        }
    }

    @Override
    public void write(int c) {
        synchronized (lock) {
            makeRoom(1);
            buf[count++] = (char) c;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        Streaming.checkRange(offset, length, chars.length);
        synchronized (lock) {
            makeRoom(length);
            System.arraycopy(chars, offset, buf, count, length);
            count += length;
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        synchronized (lock) {
            makeRoom(Math.min(length, text.length()));
            text.getChars(offset, offset + length, buf, count);
            count += length;
        }
    }

    public void writeTo(Writer out) throws IOException {
        synchronized (lock) {
            out.write(buf, 0, count);
        }
    }

    @Override
    public CharArrayWriter append(CharSequence text) {
        String string = String.valueOf(text);
        write(string, 0, string.length());
        return this;
    }

    @Override
    public CharArrayWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public CharArrayWriter append(char c) {
        write(c);
        return this;
    }

    public void reset() {
        count = 0;
    }

    public char[] toCharArray() {
        synchronized (lock) {
            return Arrays.copyOf(buf, count);
        }
    }

    public int size() {
        return count;
    }

    @Override
    public String toString() {
        synchronized (lock) {
            return new String(buf, 0, count);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
