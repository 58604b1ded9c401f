package java.util.concurrent;

import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * A barrier whose parties may come and go. A tree of phasers shares its root's lock and phase; a
 * child that has parties counts as one party of its parent.
 */
public class Phaser {
    private static final int MOST_PARTIES = 65535;

    private final Phaser parent;
    private final Phaser root;
    private final Object lock;

    /** Used in the root only. Negative after termination. */
    private volatile int phase;

    /** Used in the root only: onAdvance is running, outside the lock. */
    private boolean advancing;

    private int parties;

    /** Arrivals in {@code arrivalPhase}; they lapse when the root moves on. */
    private int arrived;

    private int arrivalPhase;

    public Phaser() {
        this(null, 0);
    }

    public Phaser(int parties) {
        this(null, parties);
    }

    public Phaser(Phaser parent) {
        this(parent, 0);
    }

    public Phaser(Phaser parent, int parties) {
        if (parties < 0 || parties > MOST_PARTIES) {
            throw new IllegalArgumentException("Illegal number of parties");
        }
        this.parent = parent;
        root = parent == null ? this : parent.root;
        lock = parent == null ? new Object() : parent.lock;
        if (parties > 0 && parent != null) {
            parent.addParties(1);
        }
        this.parties = parties;
    }

    public int register() {
        return addParties(1);
    }

    public int bulkRegister(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return count == 0 ? getPhase() : addParties(count);
    }

    private int addParties(int count) {
        synchronized (lock) {
            boolean interrupted = false;
            while (root.phase >= 0 && (root.advancing || parties > 0 && arrived() == parties)) {
                interrupted |= Waits.awaitUninterruptibly(lock);
            }
            Waits.restoreInterrupt(interrupted);
            if (count > MOST_PARTIES - parties) {
                throw new IllegalStateException(
                        "Attempt to register more than 65535 parties for " + this);
            }
            if (root.phase >= 0) {
                if (parties == 0 && parent != null) {
                    parent.addParties(1);
                }
                parties += count;
            }
            return root.phase;
        }
    }

    private int arrived() {
        return arrivalPhase == (root.phase & Integer.MAX_VALUE) ? arrived : 0;
    }

    public int arrive() {
        return arrive(false);
    }

    public int arriveAndDeregister() {
        return arrive(true);
    }

    public int arriveAndAwaitAdvance() {
        return waitUninterruptibly(arrive(false));
    }

    private int arrive(boolean leave) {
        int current;
        synchronized (lock) {
            current = root.phase;
            if (current < 0 || !countArrival(leave)) {
                return current;
            }
            root.advancing = true;
        }
        root.advance(current);
        return current;
    }

    /** Returns true if this was the last arrival in the whole tree. */
    private boolean countArrival(boolean leave) {
        int before = arrived();
        if (before == parties) {
            throw new IllegalStateException("Attempted arrival of unregistered party for " + this);
        }
        arrivalPhase = root.phase;
        arrived = leave ? before : before + 1;
        parties -= leave ? 1 : 0;
        return arrived == parties && (parent == null || parent.countArrival(parties == 0));
    }

    /** The arrivals cannot be taken back, so onAdvance is never denied. */
    private void advance(int current) {
        boolean terminate;
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            terminate = onAdvance(current, getRegisteredParties());
        } finally {
            VM.swapRegion(region);
        }
        synchronized (lock) {
            int next = (current + 1) & Integer.MAX_VALUE;
            phase = terminate || phase < 0 ? next | Integer.MIN_VALUE : next;
            advancing = false;
            lock.notifyAll();
        }
    }

    protected boolean onAdvance(int phase, int registeredParties) {
        return registeredParties == 0;
    }

    public int awaitAdvance(int awaited) {
        return waitUninterruptibly(awaited);
    }

    private int waitUninterruptibly(int awaited) {
        if (awaited < 0) {
            return awaited;
        }
        synchronized (lock) {
            boolean interrupted = false;
            while (root.phase == awaited) {
                interrupted |= Waits.awaitUninterruptibly(lock);
            }
            Waits.restoreInterrupt(interrupted);
            return root.phase;
        }
    }

    public int awaitAdvanceInterruptibly(int awaited) throws InterruptedException {
        return waitWithin(awaited, Threads.FOREVER);
    }

    public int awaitAdvanceInterruptibly(int awaited, long timeout, TimeUnit unit)
            throws InterruptedException, TimeoutException {
        int reached = waitWithin(awaited, Waits.limit(timeout, unit));
        if (awaited >= 0 && reached == awaited) {
            throw Outcomes.timeout();
        }
        return reached;
    }

    private int waitWithin(int awaited, long nanos) throws InterruptedException {
        if (awaited < 0) {
            return awaited;
        }
        synchronized (lock) {
            long left = nanos;
            while (root.phase == awaited && left > 0) {
                left = Waits.await(lock, left);
            }
            return root.phase;
        }
    }

    public void forceTermination() {
        synchronized (lock) {
            root.phase |= Integer.MIN_VALUE;
            lock.notifyAll();
        }
    }

    public final int getPhase() {
        return root.phase;
    }

    public boolean isTerminated() {
        return root.phase < 0;
    }

    public int getRegisteredParties() {
        synchronized (lock) {
            return parties;
        }
    }

    public int getArrivedParties() {
        synchronized (lock) {
            return arrived();
        }
    }

    public int getUnarrivedParties() {
        synchronized (lock) {
            return parties - arrived();
        }
    }

    public Phaser getParent() {
        return parent;
    }

    public Phaser getRoot() {
        return root;
    }

    @Override
    public String toString() {
        synchronized (lock) {
            return super.toString() + "[phase = " + root.phase + " parties = " + parties
                    + " arrived = " + arrived() + "]";
        }
    }
}
