package java.lang.ref;

import takt.internal.ServiceThread;
import takt.internal.Threads;
import takt.internal.Waits;

/**
 * Receives references that the collector has cleared. A daemon brings them here, but each reader
 * also fetches what is pending, so a reference is in its queue as soon as a collection has ended.
 */
public class ReferenceQueue<T> {
    /** One lock for all queues: whoever holds it sees no reference on its way between the two. */
    private static final Object LOCK = new Object();

    private static final class Courier extends ServiceThread {
        Courier() {
            super("Reference Handler");
        }

        @Override
        public void run() {
            while (true) {
                Reference.awaitPending();
                deliverPending();
            }
        }
    }

    static {
        new Courier().start();
    }

    private Reference<?> head;
    private int waiting;

    public ReferenceQueue() {}

    static void deliverPending() {
        synchronized (LOCK) {
            deliverChain(Reference.takePending());
        }
    }

    private static void deliverChain(Reference<?> first) {
        Reference<?> reference = first;
        while (reference != null) {
            Reference<?> next = reference.nextPending;
            reference.nextPending = null;
            deliver(reference);
            reference = next;
        }
    }

    /** Returns false if the reference has been delivered before. */
    static boolean deliver(Reference<?> reference) {
        synchronized (LOCK) {
            ReferenceQueue<?> queue = reference.queue;
            if (queue == null) {
                return false;
            }
            reference.nextQueued = queue.head == null ? reference : queue.head;
            reference.queue = null;
            queue.head = reference;
            if (queue.waiting > 0) {
                LOCK.notifyAll();
            }
            return true;
        }
    }

    public Reference<? extends T> poll() {
        return takeFirst();
    }

    @SuppressWarnings("unchecked")
    private Reference<? extends T> takeFirst() {
        synchronized (LOCK) {
            Reference<?> pending = Reference.takePending();
            if (pending != null) {
                deliverChain(pending);
            }
            Reference<?> first = head;
            if (first != null) {
                head = first.nextQueued == first ? null : first.nextQueued;
                first.nextQueued = null;
            }
            return (Reference<? extends T>) first;
        }
    }

    public Reference<? extends T> remove() throws InterruptedException {
        return remove(0);
    }

    public Reference<? extends T> remove(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative timeout value");
        }
        long left = millis == 0 ? Threads.FOREVER : Waits.toNanos(millis, 0);
        synchronized (LOCK) {
            Reference<? extends T> first = takeFirst();
            while (first == null && left > 0) {
                waiting++;
                try {
                    left = Waits.await(LOCK, left);
                } finally {
                    waiting--;
                }
                first = takeFirst();
            }
            return first;
        }
    }
}
