package takt.internal;

/** Thread services of the VM. Times are in nanoseconds, and huge ones do not overflow. */
public final class Threads {
    /** A time limit that never passes. */
    public static final long FOREVER = Long.MAX_VALUE;

    private Threads() {}

    /**
     * Starts a thread that calls {@code thread.runThread()}; a stack size of 0 means the default.
     * Throws OutOfMemoryError if the system has no thread to give.
     */
    public static native void start(Thread thread, long stackSize);

    /** Tells the VM that the thread's {@code priority} or {@code name} field has changed. */
    public static native void update(Thread thread);

    /** Notes, for the statistics, that an exception is ending the calling thread. */
    public static native void countUncaught();

    /** Makes a waiting thread look at its {@code interrupted} field, which the caller has set. */
    public static native void wake(Thread thread);

    /** Returns false, early and with the flag still set, if the thread is interrupted. */
    public static native boolean sleep(long nanos);

    /**
     * Object.wait: throws IllegalMonitorStateException unless the monitor is held. Returns false,
     * with the flag still set, if an interrupt rather than a notification ended the wait.
     */
    public static native boolean await(Object monitor, long nanos);

    /** Waits for the thread's permit, an interrupt or the time limit. */
    public static native void park(long nanos);

    /** Gives a thread its permit. Does nothing if it has not started or has ended. */
    public static native void unpark(Thread thread);

    public static native void yieldNow();

    public static native boolean holdsLock(Object monitor);

    /** The ordinal of a live thread's Thread.State. */
    public static native int state(Thread thread);

    /** A live thread's frames in the form of {@link Traces#capture}; null if it is not alive. */
    public static native long[] trace(Thread thread);
}
