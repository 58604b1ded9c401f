package java.util.concurrent;

import takt.internal.Threads;
import takt.internal.Waits;

/** A gate that opens for good when a count has reached zero. */
public class CountDownLatch {
    private final Object lock = new Object();
    private volatile int count;

    public CountDownLatch(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = count;
    }

    public void await() throws InterruptedException {
        awaitWithin(Threads.FOREVER);
    }

    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        return awaitWithin(Waits.limit(timeout, unit));
    }

    private boolean awaitWithin(long nanos) throws InterruptedException {
        Waits.checkInterrupt();
        synchronized (lock) {
            long left = nanos;
            while (count > 0 && left > 0) {
                left = Waits.await(lock, left);
            }
            return count == 0;
        }
    }

    public void countDown() {
        synchronized (lock) {
            if (count > 0 && --count == 0) {
                lock.notifyAll();
            }
        }
    }

    public long getCount() {
        return count;
    }

    @Override
    public String toString() {
        return super.toString() + "[Count = " + count + "]";
    }
}
