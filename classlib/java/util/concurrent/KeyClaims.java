package java.util.concurrent;

import takt.internal.Waits;

/**
 * The write lock of a ConcurrentHashMap, and the keys whose values are being computed. A function
 * runs without the lock, so it holds up only those who write the same key. Callers of every method
 * hold this object's monitor.
 */
final class KeyClaims {
    /** One running computation. */
    static final class Claim {
        final Thread thread = Thread.currentThread();
        final Object key;
        final int hash;
        boolean keyWasAbsent;

        /** The map was cleared while the function ran. */
        boolean cleared;

        Claim next;

        Claim(Object key, int hash) {
            this.key = key;
            this.hash = hash;
        }
    }

    Claim first;
    private int waiting;

    /** Changes whenever a caller has had to let go of the monitor. */
    int waitCount;

    /** Returns once no other thread is computing this key. */
    void awaitKey(Object key, int hash) {
        boolean interrupted = false;
        try {
            while (isClaimed(key, hash)) {
                waiting++;
                waitCount++;
                interrupted |= Waits.awaitUninterruptibly(this);
                waiting--;
            }
        } finally {
            Waits.restoreInterrupt(interrupted);
        }
    }

    private boolean isClaimed(Object key, int hash) {
        for (Claim claim = first; claim != null; claim = claim.next) {
            if (claim.hash == hash && (claim.key == key || key.equals(claim.key))) {
                if (claim.thread != Thread.currentThread()) {
                    return true;
                }
                if (claim.keyWasAbsent) {
                    throw new IllegalStateException("Recursive update");
                }
            }
        }
        return false;
    }

    void add(Claim claim) {
        claim.next = first;
        first = claim;
    }

    void release(Claim claim) {
        if (first == claim) {
            first = claim.next;
        } else {
            Claim previous = first;
            while (previous.next != claim) {
                previous = previous.next;
            }
            previous.next = claim.next;
        }
        if (waiting > 0) {
            notifyAll();
        }
    }

    void noteClear() {
        for (Claim claim = first; claim != null; claim = claim.next) {
            claim.cleared = true;
        }
    }
}
