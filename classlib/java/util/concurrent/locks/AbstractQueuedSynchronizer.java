package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import takt.internal.Atomics;
import takt.internal.Threads;
import takt.internal.Waits;

/** The base of locks and synchronizers whose whole state is one int. */
public abstract class AbstractQueuedSynchronizer extends QueuedSynchronizer
        implements Serializable {
    static final long STATE = Atomics.fieldOffset(AbstractQueuedSynchronizer.class, "state");

    /** A condition of this synchronizer. */
    public class ConditionObject extends QueuedCondition implements Condition, Serializable {
        public ConditionObject() {
            super(AbstractQueuedSynchronizer.this);
        }
    }

    volatile int state;

    protected AbstractQueuedSynchronizer() {}

    protected final int getState() {
        return state;
    }

    protected final void setState(int value) {
        state = value;
    }

    protected final boolean compareAndSetState(int expected, int value) {
        return Atomics.compareAndSetInt(this, STATE, expected, value);
    }

    protected boolean tryAcquire(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(int amount) {
        throw new UnsupportedOperationException();
    }

    protected int tryAcquireShared(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(int amount) {
        throw new UnsupportedOperationException();
    }

    @Override
    final boolean attemptAcquire(boolean shared, long amount) {
        return shared ? tryAcquireShared((int) amount) >= 0 : tryAcquire((int) amount);
    }

    @Override
    final long releaseWhole() {
        int held = state;
        if (!release(held)) {
            throw new IllegalMonitorStateException();
        }
        return held;
    }

    public final void acquire(int amount) {
        if (!tryAcquire(amount)) {
            waitUninterruptibly(false, amount);
        }
    }

    public final void acquireInterruptibly(int amount) throws InterruptedException {
        acquireWithin(false, amount, Threads.FOREVER);
    }

    public final boolean tryAcquireNanos(int amount, long nanos) throws InterruptedException {
        return acquireWithin(false, amount, Waits.limit(nanos));
    }

    public final boolean release(int amount) {
        boolean free = tryRelease(amount);
        if (free && waiters.first != null) {
            waiters.wakeFirst();
        }
        return free;
    }

    public final void acquireShared(int amount) {
        if (tryAcquireShared(amount) < 0) {
            waitUninterruptibly(true, amount);
        }
    }

    public final void acquireSharedInterruptibly(int amount) throws InterruptedException {
        acquireWithin(true, amount, Threads.FOREVER);
    }

    public final boolean tryAcquireSharedNanos(int amount, long nanos)
            throws InterruptedException {
        return acquireWithin(true, amount, Waits.limit(nanos));
    }

    public final boolean releaseShared(int amount) {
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
