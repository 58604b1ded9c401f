package java.util.concurrent.locks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.function.Predicate;
import takt.internal.Threads;
import takt.internal.VM;

/**
 * Threads that wait for a synchronizer or a condition, oldest first. The links are guarded by the
 * queue's monitor; {@code first} may be read without it.
 */
final class WaitQueue {
    /** One wait of one thread. */
    static final class Waiter {
        final Thread thread = Thread.currentThread();
        final boolean shared;

        /** Set by a release, and cleared by the waiter before each attempt to acquire. */
        volatile boolean woken;

        /** The queue that holds the waiter now. */
        volatile WaitQueue queue;

        private Waiter previous;
        private Waiter next;

        private Waiter(boolean shared) {
            this.shared = shared;
        }
    }

    volatile Waiter first;
    private Waiter last;
    volatile boolean everUsed;

    /** Adds the calling thread. Waiting is never denied. */
    Waiter join(boolean shared) {
        int region = VM.swapRegion(VM.CRITICAL);
        int area = VM.enterAreaOf(Thread.currentThread());
        try {
            Waiter waiter = new Waiter(shared);
            add(waiter);
            return waiter;
        } finally {
            VM.leaveArea(area);
            VM.swapRegion(region);
        }
    }

    private synchronized void add(Waiter waiter) {
        waiter.previous = last;
        waiter.next = null;
        waiter.queue = this;
        if (last == null) {
            first = waiter;
        } else {
            last.next = waiter;
        }
        last = waiter;
        everUsed = true;
    }

    synchronized void remove(Waiter waiter) {
        if (waiter.next == null) {
            last = waiter.previous;
        } else {
            waiter.next.previous = waiter.previous;
        }
        if (waiter.previous == null) {
            first = waiter.next;
        } else {
            waiter.previous.next = waiter.next;
        }
    }

    /** Returns false if the waiter has been moved already. */
    synchronized boolean move(Waiter waiter, WaitQueue target) {
        if (waiter.queue != this) {
            return false;
        }
        remove(waiter);
        target.add(waiter);
        return true;
    }

    /**
     * Has the first waiter try again. One that is just leaving either sees its flag and passes the
     * call on, or has left by the time {@code first} is read again.
     */
    void wakeFirst() {
        Waiter waiter = first;
        while (waiter != null) {
            if (!waiter.woken) {
                waiter.woken = true;
                Threads.unpark(waiter.thread);
            }
            Waiter now = first;
            waiter = now == waiter ? null : now;
        }
    }

    synchronized int count(Predicate<Waiter> wanted) {
        int count = 0;
        for (Waiter waiter = first; waiter != null; waiter = waiter.next) {
            count += wanted.test(waiter) ? 1 : 0;
        }
        return count;
    }

    synchronized Collection<Thread> threads(Predicate<Waiter> wanted) {
        Collection<Thread> threads = new ArrayList<>();
        for (Waiter waiter = first; waiter != null; waiter = waiter.next) {
            if (wanted.test(waiter)) {
                threads.add(waiter.thread);
            }
        }
        return threads;
    }
}
