package takt.internal;

import java.util.concurrent.TimeUnit;

/**
 * What all blocking methods share. A time limit is a count of nanoseconds that are left, and
 * {@link Threads#FOREVER} stands for an untimed wait, so one loop serves both forms of a method.
 */
public final class Waits {
    /** Some 146 years: added to the present, it still gives a deadline and a timed wait. */
    private static final long LONGEST = Threads.FOREVER / 2;

    private static final long NANOS_PER_MILLI = 1_000_000;

    private Waits() {}

    /** The limit for a timeout that a caller gave: never negative, and never FOREVER. */
    public static long limit(long nanos) {
        return nanos < 0 ? 0 : nanos > LONGEST ? LONGEST : nanos;
    }

    public static long limit(long timeout, TimeUnit unit) {
        return limit(unit.toNanos(timeout));
    }

    /** Checks and converts the arguments of sleep, wait and join. */
    public static long toNanos(long millis, int nanos) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos >= NANOS_PER_MILLI) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        return millis >= LONGEST / NANOS_PER_MILLI ? LONGEST : millis * NANOS_PER_MILLI + nanos;
    }

    /** What is left of a limit that began at the time {@code start}. */
    public static long left(long nanos, long start) {
        return nanos == Threads.FOREVER ? nanos : nanos - (System.nanoTime() - start);
    }

    /** Waits once on a monitor that the caller holds, and returns the time that is left. */
    public static long await(Object monitor, long nanos) throws InterruptedException {
        long start = nanos == Threads.FOREVER ? 0 : System.nanoTime();
        if (!Threads.await(monitor, nanos)) {
            throw interruption(null);
        }
        return left(nanos, start);
    }

    /**
     * Waits once on a monitor, whatever the interrupt flag says. Returns true if it had to clear
     * the flag; the caller then calls {@link #restoreInterrupt} when it has finished waiting.
     */
    public static boolean awaitUninterruptibly(Object monitor) {
        return !Threads.await(monitor, Threads.FOREVER) && Thread.interrupted();
    }

    public static void restoreInterrupt(boolean interrupted) {
        if (interrupted) {
            Realtime.swapInterrupted(Thread.currentThread(), true);
        }
    }

    public static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) {
            throw interruption(null);
        }
    }

    /**
     * Turns the interrupt flag into an exception, which is the thread's asynchronous one if it has
     * one pending. A denial here would lose the interrupt.
     */
    public static InterruptedException interruption(String message) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            ThreadRole role = ThreadRole.current();
            InterruptedException pending = role == null ? null : role.deliver(true);
            if (pending != null) {
                return pending;
            }
            InterruptedException exception = new InterruptedException(message);
            Thread.interrupted();
            return exception;
        } finally {
            VM.swapRegion(region);
        }
    }
}
