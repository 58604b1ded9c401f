package java.io;

/** Who uses the two ends of a pipe. The pipe's reading end is its monitor. */
final class PipeState {
    /** A thread that dies sends no notification, so a waiter looks again this often. */
    private static final long RECHECK_MILLIS = 1000;

    private final Object monitor;
    private Thread reader;
    private Thread writer;
    private boolean connected;
    private boolean readerClosed;
    private boolean writerClosed;

    PipeState(Object monitor) {
        this.monitor = monitor;
    }

    static int checkSize(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Pipe size <= 0");
        }
        return size;
    }

    void connect(boolean writerIsTaken) throws IOException {
        synchronized (monitor) {
            if (connected || writerIsTaken) {
                throw new IOException("Already connected");
            }
            connected = true;
        }
    }

    private void requireUsable(boolean closed) throws IOException {
        if (!connected) {
            throw new IOException("Pipe not connected");
        }
        if (closed) {
            throw new IOException("Pipe closed");
        }
    }

    void beginRead() throws IOException {
        requireUsable(readerClosed);
        reader = Thread.currentThread();
    }

    void requireOpen() throws IOException {
        requireUsable(readerClosed || writerClosed);
    }

    void beginWrite() throws IOException {
        requireOpen();
        if (reader != null && !reader.isAlive()) {
            throw new IOException("Read end dead");
        }
        writer = Thread.currentThread();
    }

    /** Waits once, on an empty pipe. Returns false if nothing more will be written. */
    boolean awaitData() throws IOException {
        if (writerClosed) {
            return false;
        }
        if (writer != null && !writer.isAlive()) {
            throw new IOException("Write end dead");
        }
        await();
        beginRead();
        return true;
    }

    /** Waits once, on a full pipe. */
    void awaitRoom() throws IOException {
        await();
        beginWrite();
    }

    private void await() throws InterruptedIOException {
        try {
            monitor.wait(RECHECK_MILLIS);
        } catch (InterruptedException interrupt) {
            throw new InterruptedIOException();
        }
    }

    void closeReader() {
        synchronized (monitor) {
            readerClosed = true;
            monitor.notifyAll();
        }
    }

    void closeWriter() {
        synchronized (monitor) {
            writerClosed = true;
            monitor.notifyAll();
        }
    }
}
