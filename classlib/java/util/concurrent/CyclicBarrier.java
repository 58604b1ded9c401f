package java.util.concurrent;

import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/** A meeting point at which a fixed number of threads wait for each other, round after round. */
public class CyclicBarrier {
    private static final int TIMED_OUT = -1;

    /** A waiter keeps its round, so it learns how that one ended even if another has begun. */
    private static final class Round {
        int arrived;
        boolean broken;
    }

    private final Object lock = new Object();
    private final int parties;
    private final Runnable action;
    private Round round = new Round();

    public CyclicBarrier(int parties) {
        this(parties, null);
    }

    public CyclicBarrier(int parties, Runnable action) {
        if (parties <= 0) {
            throw new IllegalArgumentException();
        }
        this.parties = parties;
        this.action = action;
    }

    public int getParties() {
        return parties;
    }

    public int await() throws InterruptedException, BrokenBarrierException {
        return arrive(Threads.FOREVER);
    }

    public int await(long timeout, TimeUnit unit)
            throws InterruptedException, BrokenBarrierException, TimeoutException {
        int index = arrive(Waits.limit(timeout, unit));
        if (index == TIMED_OUT) {
            throw Outcomes.timeout();
        }
        return index;
    }

    /** An arrival cannot be taken back, so all of it is critical, the barrier's action too. */
    private int arrive(long nanos) throws InterruptedException, BrokenBarrierException {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            synchronized (lock) {
                return arriveIn(round, nanos);
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    private int arriveIn(Round mine, long nanos)
            throws InterruptedException, BrokenBarrierException {
        if (mine.broken) {
            throw new BrokenBarrierException();
        }
        try {
            Waits.checkInterrupt();
            int index = parties - ++mine.arrived;
            if (index == 0) {
                if (action != null) {
                    action.run();
                }
                round = new Round();
                lock.notifyAll();
            }
            long left = nanos;
            while (round == mine && !mine.broken) {
                if (left <= 0) {
                    return TIMED_OUT;
                }
                left = waitOnce(mine, left);
            }
            if (mine.broken) {
                throw new BrokenBarrierException();
            }
            return index;
        } finally {
            // Whoever leaves a round that has not ended breaks it.
            if (round == mine) {
                breakRound();
            }
        }
    }

    private long waitOnce(Round mine, long nanos) throws InterruptedException {
        try {
            return Waits.await(lock, nanos);
        } catch (InterruptedException interrupt) {
            if (round == mine && !mine.broken) {
                throw interrupt;
            }
            // The round ended first, so the interrupt belongs to what the thread does next.
            Waits.restoreInterrupt(true);
            return 0;
        }
    }

    private void breakRound() {
        round.broken = true;
        round.arrived = 0;
        lock.notifyAll();
    }

    public boolean isBroken() {
        synchronized (lock) {
            return round.broken;
        }
    }

    public void reset() {
        Round fresh = new Round();
        synchronized (lock) {
            breakRound();
            round = fresh;
        }
    }

    public int getNumberWaiting() {
        synchronized (lock) {
            return round.arrived;
        }
    }
}
