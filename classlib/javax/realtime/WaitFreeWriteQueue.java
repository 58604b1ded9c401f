package javax.realtime;

/** A bounded queue that one thread writes without ever waiting. Any number may read it. */
public class WaitFreeWriteQueue {
    /** Its monitor orders the readers. */
    private final Ring ring;

    public WaitFreeWriteQueue(int maximum) {
        this(null, null, maximum, null);
    }

    public WaitFreeWriteQueue(int maximum, MemoryArea memory) {
        this(null, null, maximum, memory);
    }

    public WaitFreeWriteQueue(Runnable writer, Runnable reader, int maximum, MemoryArea memory) {
        ring = new Ring(writer, reader, maximum, memory);
    }

    /** False if the queue is full. */
    public boolean write(Object element) {
        return ring.offer(element);
    }

    /** True if the queue was full, and the element has replaced the newest one. */
    public boolean force(Object element) {
        if (ring.offer(element)) {
            return false;
        }
        boolean replaced = ring.replaceNewest(element);
        if (!replaced) {
            ring.offer(element);
        }
        return replaced;
    }

    public Object read() throws InterruptedException {
        while (true) {
            synchronized (ring) {
                Object element = ring.poll();
                if (element != null) {
                    return element;
                }
            }
            ring.awaitElement();
        }
    }

    public void clear() {
        synchronized (ring) {
            ring.clear();
        }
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
