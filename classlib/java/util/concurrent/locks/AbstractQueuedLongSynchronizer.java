package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import takt.internal.Atomics;
import takt.internal.Threads;
import takt.internal.Waits;

/** The base of locks and synchronizers whose whole state is one long. */
public abstract class AbstractQueuedLongSynchronizer extends QueuedSynchronizer
        implements Serializable {
    static final long STATE = Atomics.fieldOffset(AbstractQueuedLongSynchronizer.class, "state");

    /** A condition of this synchronizer. */
    public class ConditionObject extends QueuedCondition implements Condition, Serializable {
        public ConditionObject() {
            super(AbstractQueuedLongSynchronizer.this);
        }
    }

    volatile long state;

    public AbstractQueuedLongSynchronizer() {}

    protected final long getState() {
        return state;
    }

    protected final void setState(long value) {
        state = value;
    }

    protected final boolean compareAndSetState(long expected, long value) {
        return Atomics.compareAndSetLong(this, STATE, expected, value);
    }

    protected boolean tryAcquire(long amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(long amount) {
        throw new UnsupportedOperationException();
    }

    protected long tryAcquireShared(long amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(long amount) {
        throw new UnsupportedOperationException();
    }

    @Override
    final boolean attemptAcquire(boolean shared, long amount) {
        return shared ? tryAcquireShared(amount) >= 0 : tryAcquire(amount);
    }

    @Override
    final long releaseWhole() {
        long held = state;
        if (!release(held)) {
            throw new IllegalMonitorStateException();
        }
        return held;
    }

    public final void acquire(long amount) {
        if (!tryAcquire(amount)) {
            waitUninterruptibly(false, amount);
        }
    }

    public final void acquireInterruptibly(long amount) throws InterruptedException {
        acquireWithin(false, amount, Threads.FOREVER);
    }

    public final boolean tryAcquireNanos(long amount, long nanos) throws InterruptedException {
        return acquireWithin(false, amount, Waits.limit(nanos));
    }

    public final boolean release(long amount) {
        boolean free = tryRelease(amount);
        if (free && waiters.first != null) {
            waiters.wakeFirst();
        }
        return free;
    }

    public final void acquireShared(long amount) {
        if (tryAcquireShared(amount) < 0) {
            waitUninterruptibly(true, amount);
        }
    }

    public final void acquireSharedInterruptibly(long amount) throws InterruptedException {
        acquireWithin(true, amount, Threads.FOREVER);
    }

    public final boolean tryAcquireSharedNanos(long amount, long nanos)
            throws InterruptedException {
        return acquireWithin(true, amount, Waits.limit(nanos));
    }

    public final boolean releaseShared(long amount) {
        boolean free = tryReleaseShared(amount);
        if (free && waiters.first != null) {
            waiters.wakeFirst();
        }
        return free;
    }

    public final boolean owns(ConditionObject condition) {
        return condition.synchronizer == this;
    }

    public final boolean hasWaiters(ConditionObject condition) {
        return own(condition).hasWaiters();
    }

    public final int getWaitQueueLength(ConditionObject condition) {
        return own(condition).getWaitQueueLength();
    }

    public final Collection<Thread> getWaitingThreads(ConditionObject condition) {
        return own(condition).getWaitingThreads();
    }

    @Override
    public String toString() {
        return super.toString() + describe(state);
    }
}
