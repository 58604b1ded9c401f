package java.util.concurrent.locks;

import takt.internal.Atomics;
import takt.internal.Threads;
import takt.internal.Waits;

/** Blocks and wakes threads through the one permit that each thread has. */
public class LockSupport {
    private static final long BLOCKER = Atomics.fieldOffset(Thread.class, "parkBlocker");

    private LockSupport() {}

    public static void unpark(Thread thread) {
        if (thread != null) {
            Threads.unpark(thread);
        }
    }

    public static void park() {
        Threads.park(Threads.FOREVER);
    }

    public static void park(Object blocker) {
        parkFor(blocker, Threads.FOREVER);
    }

    public static void parkNanos(long nanos) {
        if (nanos > 0) {
            Threads.park(Waits.limit(nanos));
        }
    }

    public static void parkNanos(Object blocker, long nanos) {
        if (nanos > 0) {
            parkFor(blocker, Waits.limit(nanos));
        }
    }

    public static void parkUntil(long deadline) {
        Threads.park(nanosUntil(deadline));
    }

    public static void parkUntil(Object blocker, long deadline) {
        parkFor(blocker, nanosUntil(deadline));
    }

    static long nanosUntil(long epochMillis) {
        long now = System.currentTimeMillis();
        return epochMillis <= now ? 0 : Waits.toNanos(epochMillis - now, 0);
    }

    /** Parks once, and returns the time that is left. */
    static long parkFor(Object blocker, long nanos) {
        Thread thread = Thread.currentThread();
        long start = nanos == Threads.FOREVER ? 0 : System.nanoTime();
        Atomics.setReference(thread, BLOCKER, blocker);
        Threads.park(nanos);
        Atomics.setReference(thread, BLOCKER, null);
        return Waits.left(nanos, start);
    }

    public static Object getBlocker(Thread thread) {
        if (thread == null) {
            throw new NullPointerException();
        }
        return Atomics.getReference(thread, BLOCKER);
    }

    public static void setCurrentBlocker(Object blocker) {
        Atomics.setReference(Thread.currentThread(), BLOCKER, blocker);
    }
}
