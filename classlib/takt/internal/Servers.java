package takt.internal;

/** The VM's aperiodic servers. Times are System.nanoTime's. Callers check the arguments. */
public final class Servers {
    /** In place of a time: no job, or no end yet. */
    public static final long NEVER = Long.MAX_VALUE;

    // What figure reads.
    public static final int IS_SPORADIC = 0;
    public static final int PRIORITY = 1;
    public static final int CAPACITY = 2;
    public static final int PERIOD = 3;
    public static final int CAPACITY_LEFT = 4;

    private Servers() {}

    public static native long create(
            String name, boolean sporadic, int priority, long capacity, long period);

    /** 0 unless the schedule is "server". */
    public static native long ofCollector();

    public static native long figure(long server, int which);

    public static native void share(long server, long other);

    /** Sets any priority, a real-time one too. */
    public static native void setPriority(Thread unstarted, int priority);

    /** What the thread does from now on is a job that arrived at this time, or none. */
    public static native void setJob(Thread worker, long server, long arrival);

    /** Where the system schedules threads: pays for the work so far, and waits out any debt. */
    public static native void awaitCapacity();

    /** Returns the collection's number. The VM keeps the ends of the last two requested. */
    public static native long requestCollection();

    /** NEVER if it has not ended, which with {@code wait} means an interrupt. */
    public static native long collectionEnd(long number, boolean wait);
}
