package javax.realtime;

import takt.internal.Atomics;
import takt.internal.Realtime;

/**
 * Lets threads wait for a change without a monitor, and without a reference to them. A waiter reads
 * the version, tests its condition, and then waits for another version.
 */
final class Signal {
    private static final long VERSION = Atomics.fieldOffset(Signal.class, "version");
    private static final long WAITERS = Atomics.fieldOffset(Signal.class, "waiters");

    private volatile int version;
    private volatile int waiters;

    int version() {
        return version;
    }

    /** False, with the flag still set, if the thread is interrupted. */
    boolean await(int seen) {
        Atomics.getAndAddInt(this, WAITERS, 1);
        try {
            return Realtime.awaitChange(this, VERSION, seen);
        } finally {
            Atomics.getAndAddInt(this, WAITERS, -1);
        }
    }

    void raise() {
        Atomics.getAndAddInt(this, VERSION, 1);
        if (waiters > 0) {
            Realtime.wakeAll(this);
        }
    }
}
