package java.io;

import java.util.Arrays;
import takt.internal.Streaming;
import takt.internal.VM;

/** Collects small writes. In a non-critical region a write is never split. */
public class BufferedWriter extends Writer {
    private static final int FIRST_CAPACITY = 128;

    /** Null once closed. */
    private Writer out;
    /** The buffer grows to this size only if it is needed. */
    private final int capacity;
    private char[] buffer;
    private int count;

    public BufferedWriter(Writer out) {
        this(out, Streaming.bufferSize());
    }

    public BufferedWriter(Writer out, int size) {
        super(out);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.out = out;
        capacity = size;
        buffer = new char[Math.min(size, FIRST_CAPACITY)];
    }

    private void drain() throws IOException {
        if (out == null) {
            throw new IOException("Stream closed");
        }
        if (count > 0) {
            out.write(buffer, 0, count);
            count = 0;
        }
    }

    /** Returns false, with the buffer empty, if so many characters can never fit. */
    private boolean makeRoom(int length) throws IOException {
        if (out == null || length > capacity - count) {
            drain();
        }
        if (length > capacity) {
            return false;
        }
        if (length > buffer.length - count) {
            int area = VM.enterAreaOf(this);
            try {
                buffer = Arrays.copyOf(buffer,
                        Math.min(capacity, Streaming.grownSize(buffer.length, count + length)));
            } finally {
                VM.leaveArea(area);
            }
        }
        return true;
    }

    @Override
    public void write(int c) throws IOException {
        synchronized (lock) {
            if (count == buffer.length || out == null) {
                makeRoom(1);
            }
            buffer[count++] = (char) c;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            Streaming.checkRange(offset, length, chars.length);
            if (makeRoom(length)) {
                System.arraycopy(chars, offset, buffer, count, length);
                count += length;
            } else {
                out.write(chars, offset, length);
            }
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        synchronized (lock) {
            if (!makeRoom(length)) {
                writeLong(text, offset, length);
            } else if (length > 0) {
                text.getChars(offset, offset + length, buffer, count);
                count += length;
            }
        }
    }

    private void writeLong(String text, int offset, int length) throws IOException {
        if (Streaming.mayBeDenied()) {
            out.write(text, offset, length);
            return;
        }
        for (int done = 0, piece; done < length; done += piece) {
            piece = Math.min(capacity, length - done);
            makeRoom(piece);
            text.getChars(offset + done, offset + done + piece, buffer, count);
            count += piece;
        }
    }

    public void newLine() throws IOException {
        write(System.lineSeparator());
    }

    @Override
    public void flush() throws IOException {
        synchronized (lock) {
            drain();
            out.flush();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            if (out == null) {
                return;
            }
            try {
                drain();
                out.close();
            } catch (IOException | RuntimeException | Error failure) {
                // After a denial the writer stays open, and nothing is lost.
                if (!VM.isDenial(failure)) {
                    Streaming.closeAfter(failure, out);
                    out = null;
                }
                throw failure;
            }
            out = null;
        }
    }
}
