package java.io;

import takt.internal.Streaming;
import takt.internal.VM;

/** Passes bytes on to another stream, one at a time. */
public class FilterOutputStream extends OutputStream {
    protected OutputStream out;
    private volatile boolean closed;

    public FilterOutputStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try {
            flush();
        } catch (IOException | RuntimeException | Error failure) {
            if (VM.isDenial(failure)) {
                closed = false;
            } else {
                Streaming.closeAfter(failure, out);
            }
            throw failure;
        }
        out.close();
    }
}
