package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import takt.internal.Atomics;

/** A lock that its owner may take again. Unlike a monitor, it does not lend priority. */
public class ReentrantLock implements Lock, Serializable {
    /** The state is the number of holds. */
    private static final class Holds extends AbstractQueuedSynchronizer {
        final boolean fair;

        Holds(boolean fair) {
            this.fair = fair;
        }

        boolean take(int count, boolean inTurn) {
            Thread current = Thread.currentThread();
            int held = state;
            if (held == 0) {
                if (inTurn && hasQueuedPredecessors()
                        || !Atomics.compareAndSetInt(this, STATE, 0, count)) {
                    return false;
                }
                owner = current;
                return true;
            }
            if (owner != current) {
                return false;
            }
            if (held + count < 0) {
                throw new Error("Maximum lock count exceeded");
            }
            state = held + count;
            return true;
        }

        @Override
        protected boolean tryAcquire(int count) {
            return take(count, fair);
        }

        @Override
        protected boolean tryRelease(int count) {
            if (owner != Thread.currentThread()) {
                throw new IllegalMonitorStateException();
            }
            int held = state - count;
            if (held == 0) {
                owner = null;
            }
            state = held;
            return held == 0;
        }

        @Override
        protected boolean isHeldExclusively() {
            return owner == Thread.currentThread();
        }
    }

    private final Holds holds;

    public ReentrantLock() {
        this(false);
    }

    public ReentrantLock(boolean fair) {
        holds = new Holds(fair);
    }

    @Override
    public void lock() {
        if (!holds.take(1, holds.fair)) {
            holds.waitUninterruptibly(false, 1);
        }
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
        holds.acquireInterruptibly(1);
    }

    @Override
    public boolean tryLock() {
        return holds.take(1, false);
    }

    @Override
    public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
        return holds.tryAcquireNanos(1, unit.toNanos(timeout));
    }

    @Override
    public void unlock() {
        holds.release(1);
    }

    @Override
    public Condition newCondition() {
        return holds.new ConditionObject();
    }

    public int getHoldCount() {
        return holds.isHeldExclusively() ? holds.state : 0;
    }

    public boolean isHeldByCurrentThread() {
        return holds.isHeldExclusively();
    }

    public boolean isLocked() {
        return holds.state != 0;
    }

    public final boolean isFair() {
        return holds.fair;
    }

    protected Thread getOwner() {
        return holds.state == 0 ? null : holds.owner;
    }

    public final boolean hasQueuedThreads() {
        return holds.hasQueuedThreads();
    }

    public final boolean hasQueuedThread(Thread thread) {
        return holds.isQueued(thread);
    }

    public final int getQueueLength() {
        return holds.getQueueLength();
    }

    protected Collection<Thread> getQueuedThreads() {
        return holds.getQueuedThreads();
    }

    public boolean hasWaiters(Condition condition) {
        return holds.own(condition).hasWaiters();
    }

    public int getWaitQueueLength(Condition condition) {
        return holds.own(condition).getWaitQueueLength();
    }

    protected Collection<Thread> getWaitingThreads(Condition condition) {
        return holds.own(condition).getWaitingThreads();
    }

    static String describeOwner(Thread owner) {
        return owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]";
    }

    @Override
    public String toString() {
        return super.toString() + describeOwner(getOwner());
    }
}
