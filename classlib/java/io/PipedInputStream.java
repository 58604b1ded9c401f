package java.io;

import takt.internal.Streaming;

/** The reading end of a pipe between threads. It owns the ring buffer. */
public class PipedInputStream extends InputStream {
    protected static final int PIPE_SIZE = 1024;

    protected byte[] buffer;
    /** Where the next byte is stored; -1 if the ring is empty, and equal to out if it is full. */
    protected int in = -1;
    protected int out;
    final PipeState state = new PipeState(this);

    public PipedInputStream() {
        this(PIPE_SIZE);
    }

    public PipedInputStream(int size) {
        buffer = new byte[PipeState.checkSize(size)];
    }

    public PipedInputStream(PipedOutputStream source) throws IOException {
        this(source, PIPE_SIZE);
    }

    public PipedInputStream(PipedOutputStream source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedOutputStream source) throws IOException {
        source.connect(this);
    }

    /** Waits for room, and returns how much of it follows {@code in} without wrapping. */
    private int awaitRoom() throws IOException {
        state.beginWrite();
        while (in == out) {
            state.awaitRoom();
        }
        if (in < 0) {
            in = 0;
            out = 0;
        }
        notifyAll();
        return (out > in ? out : buffer.length) - in;
    }

    protected synchronized void receive(int value) throws IOException {
        awaitRoom();
        buffer[in] = (byte) value;
        in = (in + 1) % buffer.length;
    }

    final synchronized void receive(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0, count; done < length; done += count) {
            count = Math.min(length - done, awaitRoom());
            System.arraycopy(bytes, offset + done, buffer, in, count);
            in = (in + count) % buffer.length;
        }
    }

    private boolean awaitData() throws IOException {
        state.beginRead();
        while (in < 0) {
            if (!state.awaitData()) {
                return false;
            }
        }
        return true;
    }

    private void consume(int count) {
        out = (out + count) % buffer.length;
        in = in == out ? -1 : in;
        notifyAll();
    }

    @Override
    public synchronized int read() throws IOException {
        if (!awaitData()) {
            return -1;
        }
        int value = buffer[out] & 0xFF;
        consume(1);
        return value;
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        if (length > 0 && !awaitData()) {
            return -1;
        }
        int done = 0;
        while (done < length && in >= 0) {
            int count = Math.min(length - done, (in > out ? in : buffer.length) - out);
            System.arraycopy(buffer, out, bytes, offset + done, count);
            consume(count);
            done += count;
        }
        return done;
    }

    @Override
    public synchronized int available() throws IOException {
        return in < 0 ? 0 : in > out ? in - out : in + buffer.length - out;
    }

    @Override
    public synchronized void close() throws IOException {
        state.closeReader();
        in = -1;
    }
}
