package java.nio.channels.spi;

import java.io.IOException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.Channel;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.InterruptibleChannel;

/** The base of channels. An interrupt is noticed when an operation begins and when it ends. */
public abstract class AbstractInterruptibleChannel implements Channel, InterruptibleChannel {
    private final Object closeLock = new Object();
    private volatile boolean closed;
    private volatile Thread interrupted;

    protected AbstractInterruptibleChannel() {}

    @Override
    public final void close() throws IOException {
        synchronized (closeLock) {
            if (!closed) {
                closed = true;
                implCloseChannel();
            }
        }
    }

    protected abstract void implCloseChannel() throws IOException;

    @Override
    public final boolean isOpen() {
        return !closed;
    }

    protected final void begin() {
        if (!closed && Thread.currentThread().isInterrupted()) {
            interrupted = Thread.currentThread();
            try {
                close();
            } catch (IOException secondary) {
                // The caller learns of the interrupt from end().
            }
        }
    }

    protected final void end(boolean completed) throws AsynchronousCloseException {
        begin();
        if (interrupted == Thread.currentThread()) {
            interrupted = null;
            throw new ClosedByInterruptException();
        }
        if (!completed && closed) {
            throw new AsynchronousCloseException();
        }
    }
}
