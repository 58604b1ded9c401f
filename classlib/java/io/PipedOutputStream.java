package java.io;

import takt.internal.Streaming;

/** The writing end of a pipe between threads. */
public class PipedOutputStream extends OutputStream {
    private volatile PipedInputStream sink;

    public PipedOutputStream() {}

    public PipedOutputStream(PipedInputStream sink) throws IOException {
        connect(sink);
    }

    public synchronized void connect(PipedInputStream target) throws IOException {
        target.state.connect(sink != null);
        sink = target;
    }

    private PipedInputStream sink() throws IOException {
        if (sink == null) {
            throw new IOException("Pipe not connected");
        }
        return sink;
    }

    @Override
    public void write(int value) throws IOException {
        sink().receive(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        sink().receive(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        if (sink != null) {
            sink.state.closeWriter();
        }
    }
}
