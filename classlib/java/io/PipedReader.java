package java.io;

import takt.internal.Streaming;

/** The reading end of a pipe of characters between threads. It owns the ring buffer. */
public class PipedReader extends Reader {
    final PipeState state = new PipeState(this);
    private final char[] ring;
    private int first;
    private int count;

    public PipedReader() {
        this(PipedInputStream.PIPE_SIZE);
    }

    public PipedReader(int size) {
        ring = new char[PipeState.checkSize(size)];
    }

    public PipedReader(PipedWriter source) throws IOException {
        this(source, PipedInputStream.PIPE_SIZE);
    }

    public PipedReader(PipedWriter source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedWriter source) throws IOException {
        source.connect(this);
    }

    final synchronized void receive(char[] chars, int offset, int length) throws IOException {
        state.beginWrite();
        for (int i = 0; i < length; i++) {
            while (count == ring.length) {
                notifyAll();
                state.awaitRoom();
            }
            ring[(first + count++) % ring.length] = chars[offset + i];
        }
        notifyAll();
    }

    @Override
    public synchronized int read(char[] chars, int offset, int length) throws IOException {
        state.beginRead();
        Streaming.checkRange(offset, length, chars.length);
        while (count == 0 && length > 0) {
            if (!state.awaitData()) {
                return -1;
            }
        }
        int taken = Math.min(length, count);
        for (int i = 0; i < taken; i++, first = (first + 1) % ring.length) {
            chars[offset + i] = ring[first];
        }
        count -= taken;
        notifyAll();
        return taken;
    }

    @Override
    public synchronized boolean ready() throws IOException {
        state.beginRead();
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        state.closeReader();
    }
}
