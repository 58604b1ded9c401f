package takt.internal;

/** Real-time services of the VM. Times are System.nanoTime's. Callers check the arguments. */
public final class Scheduling {
    public static final long NO_DEADLINE = Long.MAX_VALUE;

    // The parts of a memory priority.
    public static final int LEVEL_MASK = 3;
    public static final int EVENLY = 4;

    // What figure reads.
    public static final int HEAP_BYTES = 0;
    public static final int FREE_BYTES = 1;
    public static final int NONCRITICAL_LIMIT = 2;
    public static final int RESERVE_BYTES = 3;
    public static final int ALLOCATED_BYTES = 4;
    public static final int MOVED_BYTES = 5;
    public static final int BYTES_PER_SECOND = 6;
    public static final int CYCLES = 7;
    public static final int PANICS = 8;
    public static final int CYCLE_MISSES = 9;
    public static final int GRANTED = 10;
    public static final int DENIED = 11;
    public static final int CYCLE_NANOS = 12;
    public static final int EXPECTED_WORK_NANOS = 13;
    public static final int WORK_NANOS = 14;
    public static final int LONGEST_PAUSE_NANOS = 15;
    public static final int MUTATOR_WORK_NANOS = 16;
    public static final int WINDOW_NANOS = 17;
    public static final int WORST_WINDOW_NANOS = 18;

    private Scheduling() {}

    /** Sets the deadline of the calling thread's current job. */
    public static native void setDeadline(long deadline);

    /** Sets the next job's deadline and sleeps until its release. False if interrupted. */
    public static native boolean awaitRelease(long release, long deadline);

    /** Counts and traces the job as done, and as a miss if it is late. Returns the time now. */
    public static native long endJob(long release);

    /** The deadline that a thread competes with from its start until it sets another. */
    public static native void setFirstDeadline(Thread unstarted, long deadline);

    public static native long newServer(long budget, long period);

    /** Puts a thread, started or not, into a server; 0 takes it out. */
    public static native void setServer(Thread thread, long server);

    /** How long the calling thread has run. */
    public static native long cpuTime();

    /** The most that the calling thread allocates critically in each period, until it ends. */
    public static native void declareAllocation(long bytes, long period);

    public static native void declareLive(long bytes);

    public static native void setUtilisation(double utilisation, long window);

    public static native int memoryPriority();

    /** With {@code newSet}, the next allocation is paced afresh if granting is even. */
    public static native void setMemoryPriority(int priority, boolean newSet);

    public static native long figure(int which);
}
