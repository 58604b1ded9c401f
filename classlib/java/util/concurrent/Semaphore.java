package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;

/** A count of permits that threads take and give back. */
public class Semaphore implements Serializable {
    private static final class Permits extends AbstractQueuedSynchronizer {
        final boolean fair;

        Permits(int permits, boolean fair) {
            this.fair = fair;
            setState(permits);
        }

        int available() {
            return getState();
        }

        boolean take(int count) {
            int seen = getState();
            while (seen >= count && !compareAndSetState(seen, seen - count)) {
                seen = getState();
            }
            return seen >= count;
        }

        int takeAll() {
            int seen = getState();
            while (!compareAndSetState(seen, 0)) {
                seen = getState();
            }
            return seen;
        }

        @Override
        protected int tryAcquireShared(int count) {
            return !(fair && hasQueuedPredecessors()) && take(count) ? 1 : -1;
        }

        @Override
        protected boolean tryReleaseShared(int change) {
            while (true) {
                int seen = getState();
                if ((long) seen + change != seen + change) {
                    throw new Error(change > 0
                            ? "Maximum permit count exceeded"
                            : "Permit count underflow");
                }
                if (compareAndSetState(seen, seen + change)) {
                    return change >= 0;
                }
            }
        }
    }

    private final Permits permits;

    public Semaphore(int permits) {
        this(permits, false);
    }

    public Semaphore(int permits, boolean fair) {
        this.permits = new Permits(permits, fair);
    }

    private static int check(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return count;
    }

    public void acquire() throws InterruptedException {
        permits.acquireSharedInterruptibly(1);
    }

    public void acquire(int count) throws InterruptedException {
        permits.acquireSharedInterruptibly(check(count));
    }

    public void acquireUninterruptibly() {
        permits.acquireShared(1);
    }

    public void acquireUninterruptibly(int count) {
        permits.acquireShared(check(count));
    }

    public boolean tryAcquire() {
        return permits.take(1);
    }

    public boolean tryAcquire(int count) {
        return permits.take(check(count));
    }

    public boolean tryAcquire(long timeout, TimeUnit unit) throws InterruptedException {
        return permits.tryAcquireSharedNanos(1, unit.toNanos(timeout));
    }

    public boolean tryAcquire(int count, long timeout, TimeUnit unit) throws InterruptedException {
        return permits.tryAcquireSharedNanos(check(count), unit.toNanos(timeout));
    }

    public void release() {
        permits.releaseShared(1);
    }

    public void release(int count) {
        permits.releaseShared(check(count));
    }

    public int availablePermits() {
        return permits.available();
    }

    public int drainPermits() {
        int taken = permits.takeAll();
        if (taken < 0) {
            // The count has risen to zero, which is what a request for no permits waits for.
            permits.releaseShared(0);
        }
        return taken;
    }

    protected void reducePermits(int reduction) {
        permits.releaseShared(-check(reduction));
    }

    public boolean isFair() {
        return permits.fair;
    }

    public final boolean hasQueuedThreads() {
        return permits.hasQueuedThreads();
    }

    public final int getQueueLength() {
        return permits.getQueueLength();
    }

    protected Collection<Thread> getQueuedThreads() {
        return permits.getQueuedThreads();
    }

    @Override
    public String toString() {
        return super.toString() + "[Permits = " + permits.available() + "]";
    }
}
