package takt.internal;

/** What javax.realtime needs of the VM beyond {@link Scheduling}. Times are System.nanoTime's. */
public final class Realtime {
    private Realtime() {}

    /** The time of day at nanoTime 0, in nanoseconds since 1970. */
    public static native long clockOffset();

    /** Sets a thread's priority, which may be a real-time one. */
    public static native void setPriority(Thread thread, int priority);

    /** Sets the deadline that a waiting thread will compete with when it wakes. */
    public static native void setDeadline(Thread thread, long deadline);

    /** Works on a live thread too. */
    public static native void setDaemon(Thread thread, boolean daemon);

    /** Sets the interrupt flag, wakes the thread if it is now set, and returns what it was. */
    public static native boolean swapInterrupted(Thread thread, boolean interrupted);

    /** How long a thread has run. It must be alive, and have begun to run. */
    public static native long cpuTime(Thread thread);

    /**
     * Stops a thread at its next safepoint until that time, except while it keeps another thread
     * waiting. 0 ends a suspension.
     */
    public static native void suspend(Thread thread, long until);

    /**
     * Waits for {@link #wakeAll}, unless the int at that offset differs from {@code seen}. Returns
     * false, with the flag still set, if the thread is interrupted.
     */
    public static native boolean awaitChange(Object holder, long offset, int seen);

    public static native void wakeAll(Object holder);
}
