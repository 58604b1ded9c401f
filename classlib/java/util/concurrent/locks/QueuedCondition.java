package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.WaitQueue.Waiter;
import takt.internal.Threads;
import takt.internal.Waits;

/**
 * A condition of a queued synchronizer. A signal does not wake its waiter, but moves it to the
 * synchronizer's queue; a waiter that gives up moves itself. Whoever moves it first has won.
 */
abstract class QueuedCondition implements Condition, Serializable {
    final QueuedSynchronizer synchronizer;
    private final transient WaitQueue waiters = new WaitQueue();

    QueuedCondition(QueuedSynchronizer synchronizer) {
        this.synchronizer = synchronizer;
    }

    private void checkHeld() {
        if (!synchronizer.isHeldExclusively()) {
            throw new IllegalMonitorStateException();
        }
    }

    /** Returns whether a signal ended the wait. The lock is held again; an interrupt stays set. */
    private boolean waitForSignal(boolean interruptible, long nanos) {
        checkHeld();
        Waiter waiter = waiters.join(false);
        long state;
        try {
            state = synchronizer.releaseWhole();
        } catch (Throwable failure) {
            waiter.queue.remove(waiter);
            throw failure;
        }
        boolean interrupted = false;
        long left = nanos;
        while (waiter.queue == waiters && left > 0 && !(interruptible && interrupted)) {
            left = LockSupport.parkFor(this, left);
            interrupted |= Thread.interrupted();
        }
        boolean signalled = !waiters.move(waiter, synchronizer.waiters);
        synchronizer.waitInQueue(waiter, state, false, Threads.FOREVER);
        Waits.restoreInterrupt(interrupted);
        return signalled;
    }

    private boolean awaitWithin(long nanos) throws InterruptedException {
        Waits.checkInterrupt();
        boolean signalled = waitForSignal(true, nanos);
        if (!signalled) {
            Waits.checkInterrupt();
        }
        return signalled;
    }

    @Override
    public void await() throws InterruptedException {
        awaitWithin(Threads.FOREVER);
    }

    @Override
    public void awaitUninterruptibly() {
        waitForSignal(false, Threads.FOREVER);
    }

    @Override
    public long awaitNanos(long nanos) throws InterruptedException {
        long start = System.nanoTime();
        awaitWithin(Waits.limit(nanos));
        return Math.max(nanos, 0) - (System.nanoTime() - start);
    }

    @Override
    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        return awaitWithin(Waits.limit(timeout, unit));
    }

    @Override
    public boolean awaitUntil(Date deadline) throws InterruptedException {
        return awaitWithin(LockSupport.nanosUntil(deadline.getTime()));
    }

    @Override
    public void signal() {
        checkHeld();
        Waiter first = waiters.first;
        while (first != null && !waiters.move(first, synchronizer.waiters)) {
            first = waiters.first;
        }
    }

    @Override
    public void signalAll() {
        checkHeld();
        for (Waiter first = waiters.first; first != null; first = waiters.first) {
            waiters.move(first, synchronizer.waiters);
        }
    }

    protected final boolean hasWaiters() {
        checkHeld();
        return waiters.first != null;
    }

    protected final int getWaitQueueLength() {
        checkHeld();
        return waiters.count(waiter -> true);
    }

    protected final Collection<Thread> getWaitingThreads() {
        checkHeld();
        return waiters.threads(waiter -> true);
    }
}
