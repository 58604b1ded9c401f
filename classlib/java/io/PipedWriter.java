package java.io;

import takt.internal.Streaming;

/** The writing end of a pipe of characters between threads. */
public class PipedWriter extends Writer {
    private volatile PipedReader reader;

    public PipedWriter() {}

    public PipedWriter(PipedReader reader) throws IOException {
        connect(reader);
    }

    public synchronized void connect(PipedReader target) throws IOException {
        target.state.connect(reader != null);
        reader = target;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        if (reader == null) {
            throw new IOException("Pipe not connected");
        }
        Streaming.checkRange(offset, length, chars.length);
        reader.receive(chars, offset, length);
    }

    @Override
    public void flush() throws IOException {
        if (reader != null) {
            synchronized (reader) {
                reader.state.requireOpen();
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (reader != null) {
            reader.state.closeWriter();
        }
    }
}
