package java.util.concurrent;

import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/** A meeting point at which two threads swap values. */
public class Exchanger<V> {
    /** Holds the first thread's value, and once it is taken the second's. */
    private static final class Offer<V> {
        V value;
    }

    private final Object lock = new Object();
    private Offer<V> open;

    public Exchanger() {}

    public V exchange(V value) throws InterruptedException {
        return swap(value, Threads.FOREVER).value;
    }

    public V exchange(V value, long timeout, TimeUnit unit)
            throws InterruptedException, TimeoutException {
        Offer<V> answer = swap(value, Waits.limit(timeout, unit));
        if (answer == null) {
            throw Outcomes.timeout();
        }
        return answer.value;
    }

    private static <V> Offer<V> newOffer() {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            return new Offer<>();
        } finally {
            VM.swapRegion(region);
        }
    }

    /** The partner's value, or null if the time ran out. */
    private Offer<V> swap(V value, long nanos) throws InterruptedException {
        Waits.checkInterrupt();
        Offer<V> mine = newOffer();
        synchronized (lock) {
            if (open != null) {
                mine.value = open.value;
                open.value = value;
                open = null;
                lock.notifyAll();
                return mine;
            }
            mine.value = value;
            open = mine;
            long start = System.nanoTime();
            long left = nanos;
            while (open == mine && left > 0 && Threads.await(lock, left)) {
                left = Waits.left(nanos, start);
            }
            if (open != mine) {
                return mine;
            }
            open = null;
        }
        Waits.checkInterrupt();
        return null;
    }
}
