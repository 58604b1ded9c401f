package java.util.concurrent.locks;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.locks.WaitQueue.Waiter;
import takt.internal.Threads;
import takt.internal.Waits;

/**
 * The waiting that synchronizers with an int state and with a long state share. A thread whose
 * attempt fails joins the queue and parks; only the first in the queue tries again, each time a
 * release wakes it. Nothing is allocated unless a thread has to wait.
 */
abstract class QueuedSynchronizer extends AbstractOwnableSynchronizer {
    final transient WaitQueue waiters = new WaitQueue();

    /** One call of the subclass's tryAcquire or tryAcquireShared. */
    abstract boolean attemptAcquire(boolean shared, long amount);

    /** Releases the whole state, for a condition wait, and returns what it was. */
    abstract long releaseWhole();

    protected boolean isHeldExclusively() {
        throw new UnsupportedOperationException();
    }

    final void waitUninterruptibly(boolean shared, long amount) {
        waitInQueue(waiters.join(shared), amount, false, Threads.FOREVER);
    }

    /** Returns false if the time ran out. */
    final boolean acquireWithin(boolean shared, long amount, long nanos)
            throws InterruptedException {
        Waits.checkInterrupt();
        if (attemptAcquire(shared, amount)
                || nanos > 0 && waitInQueue(waiters.join(shared), amount, true, nanos)) {
            return true;
        }
        Waits.checkInterrupt();
        return false;
    }

    /** Returns whether it acquired. In every case the waiter leaves and an interrupt stays set. */
    final boolean waitInQueue(Waiter waiter, long amount, boolean interruptible, long nanos) {
        boolean acquired = false;
        boolean interrupted = false;
        long left = nanos;
        try {
            while (!(interruptible && interrupted)) {
                waiter.woken = false;
                acquired = waiters.first == waiter && attemptAcquire(waiter.shared, amount);
                if (acquired || left <= 0) {
                    break;
                }
                // The attempt is foreign code, which may have parked and used up the permit.
                if (!waiter.woken) {
                    left = LockSupport.parkFor(this, left);
                }
                interrupted |= Thread.interrupted();
            }
            return acquired;
        } finally {
            waiters.remove(waiter);
            // Only after a plain exclusive acquisition is it sure that the next must go on waiting.
            if (!acquired || waiter.shared || waiter.woken) {
                waiters.wakeFirst();
            }
            Waits.restoreInterrupt(interrupted);
        }
    }

    public boolean hasQueuedThreads() {
        return waiters.first != null;
    }

    public boolean hasContended() {
        return waiters.everUsed;
    }

    public Thread getFirstQueuedThread() {
        Waiter first = waiters.first;
        return first == null ? null : first.thread;
    }

    public boolean hasQueuedPredecessors() {
        Waiter first = waiters.first;
        return first != null && first.thread != Thread.currentThread();
    }

    public boolean isQueued(Thread thread) {
        Objects.requireNonNull(thread);
        return waiters.count(waiter -> waiter.thread == thread) > 0;
    }

    public int getQueueLength() {
        return waiters.count(waiter -> true);
    }

    public Collection<Thread> getQueuedThreads() {
        return waiters.threads(waiter -> true);
    }

    public Collection<Thread> getExclusiveQueuedThreads() {
        return waiters.threads(waiter -> !waiter.shared);
    }

    public Collection<Thread> getSharedQueuedThreads() {
        return waiters.threads(waiter -> waiter.shared);
    }

    /** The condition, which must be one of this synchronizer's. */
    final QueuedCondition own(Condition condition) {
        if (Objects.requireNonNull(condition) instanceof QueuedCondition queued
                && queued.synchronizer == this) {
            return queued;
        }
        throw new IllegalArgumentException("Not owner");
    }

    final String describe(long state) {
        return "[State = " + state + ", " + (hasQueuedThreads() ? "non" : "") + "empty queue]";
    }
}
