package javax.realtime;

/** A bounded queue that one thread reads without ever waiting. Any number may write it. */
public class WaitFreeReadQueue {
    /** Its monitor orders the writers. */
    private final Ring ring;

    private final boolean notify;

    public WaitFreeReadQueue(int maximum, boolean notify) {
        this(null, null, maximum, null, notify);
    }

    public WaitFreeReadQueue(int maximum, MemoryArea memory, boolean notify) {
        this(null, null, maximum, memory, notify);
    }

    public WaitFreeReadQueue(Runnable writer, Runnable reader, int maximum, MemoryArea memory) {
        this(writer, reader, maximum, memory, false);
    }

    public WaitFreeReadQueue(
            Runnable writer, Runnable reader, int maximum, MemoryArea memory, boolean notify) {
        ring = new Ring(writer, reader, maximum, memory);
        this.notify = notify;
    }

    /** Null if the queue is empty. */
    public Object read() {
        return ring.poll();
    }

    public void write(Object element) throws InterruptedException {
        while (true) {
            synchronized (ring) {
                if (ring.offer(element)) {
                    return;
                }
            }
            ring.awaitRoom();
        }
    }

    public void waitForData() throws InterruptedException {
        if (!notify) {
            throw new UnsupportedOperationException("the queue was made without notify");
        }
        ring.awaitElement();
    }

    /** Must not overlap a read. */
    public void clear() {
        ring.clear();
    }

    public boolean isEmpty() {
        return ring.size() == 0;
    }

    public boolean isFull() {
        return ring.isFull();
    }

    public int size() {
        return ring.size();
    }
}
