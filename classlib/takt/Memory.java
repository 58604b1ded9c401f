package takt;

import takt.internal.Scheduling;

/**
 * Memory priorities, and the heap's figures. Reading a figure allocates nothing.
 *
 * <p>Each thread allocates at a priority. It is {@link #CRITICAL} outside non-critical regions and
 * {@link #HIGH} on entering one; leaving a region brings back the priority from before it.
 */
public final class Memory {
    /** Never denied. */
    public static final int CRITICAL = 0;

    /** Denied when only the reserve is left. */
    public static final int HIGH = 1;

    /** Denied an eighth of the heap sooner than {@link #HIGH}. */
    public static final int MEDIUM = 2;

    /** Denied a quarter of the heap sooner than {@link #HIGH}. */
    public static final int LOW = 3;

    /** How a cycle's memory is shared out when more is asked for than there is. */
    public enum Granting {
        /** Everything until the memory is gone, then nothing: long unbroken series. The default. */
        IN_RUNS,
        /** Whole regions at even intervals: samples that are equally spaced. */
        EVENLY
    }

    private Memory() {}

    public static int priority() {
        return Scheduling.memoryPriority() & Scheduling.LEVEL_MASK;
    }

    /**
     * Sets the calling thread's priority and returns the one it replaces. A denial throws the class
     * that the innermost region names, or outside any region {@link NoNonCriticalMemoryException}.
     */
    public static int setPriority(int priority) {
        if (priority < CRITICAL || priority > LOW) {
            throw new IllegalArgumentException("no such memory priority: " + priority);
        }
        int old = Scheduling.memoryPriority();
        Scheduling.setMemoryPriority(old & Scheduling.EVENLY | priority, false);
        return old & Scheduling.LEVEL_MASK;
    }

    /** Runs a block whose allocations are critical, also inside a region. */
    public static void critical(Runnable block) {
        int old = setPriority(CRITICAL);
        try {
            block.run();
        } finally {
            setPriority(old);
        }
    }

    /** Chooses how the rest of the current region is granted. Call it first in the region. */
    public static void setGranting(Granting granting) {
        int evenly = granting.equals(Granting.EVENLY) ? Scheduling.EVENLY : 0;
        Scheduling.setMemoryPriority(priority() | evenly, true);
    }

    /**
     * Promises that live data, non-critical data included, stays within this size. While there is
     * less, room is kept for it to grow.
     */
    public static void declareLive(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("negative size: " + bytes);
        }
        Scheduling.declareLive(bytes);
    }

    /**
     * Under tax-and-spend, the part of any window of this length that the calling thread keeps for
     * itself. A thread above the collector's priority is taxed only once it has called this.
     */
    public static void setMinimumUtilisation(double utilisation, long windowNanos) {
        if (!(utilisation > 0 && utilisation <= 1)
                || windowNanos < 100_000 || windowNanos > 10_000_000_000L) {
            throw new IllegalArgumentException(
                    "a utilisation lies above 0 and up to 1, over a window of 100 us to 10 s");
        }
        Scheduling.setUtilisation(utilisation, windowNanos);
    }

    /** The least part of any such window that the calling thread has had for itself so far. */
    public static double minimumUtilisation() {
        double lost = Scheduling.figure(Scheduling.WORST_WINDOW_NANOS);
        return 1 - lost / Scheduling.figure(Scheduling.WINDOW_NANOS);
    }

    /** The part of {@link #workNanos} that the program's own threads did. */
    public static long mutatorWorkNanos() {
        return Scheduling.figure(Scheduling.MUTATOR_WORK_NANOS);
    }

    public static long heapBytes() {
        return Scheduling.figure(Scheduling.HEAP_BYTES);
    }

    public static long freeBytes() {
        return Scheduling.figure(Scheduling.FREE_BYTES);
    }

    /** With no more than this free, allocations at {@link #HIGH} are denied. */
    public static long nonCriticalLimit() {
        return Scheduling.figure(Scheduling.NONCRITICAL_LIMIT);
    }

    /** What each cycle keeps for critical allocation. */
    public static long reserveBytes() {
        return Scheduling.figure(Scheduling.RESERVE_BYTES);
    }

    /** By all threads since the start, counted as their buffers are filled. */
    public static long allocatedBytes() {
        return Scheduling.figure(Scheduling.ALLOCATED_BYTES);
    }

    public static long movedBytes() {
        return Scheduling.figure(Scheduling.MOVED_BYTES);
    }

    /** The filtered estimate, in bytes a second. */
    public static long allocationRate() {
        return Scheduling.figure(Scheduling.BYTES_PER_SECOND);
    }

    public static long cycles() {
        return Scheduling.figure(Scheduling.CYCLES);
    }

    public static long panics() {
        return Scheduling.figure(Scheduling.PANICS);
    }

    /** Cycles whose work ended after their deadline. */
    public static long cycleMisses() {
        return Scheduling.figure(Scheduling.CYCLE_MISSES);
    }

    public static long granted() {
        return Scheduling.figure(Scheduling.GRANTED);
    }

    public static long denied() {
        return Scheduling.figure(Scheduling.DENIED);
    }

    /** The time that the current cycle is allowed; 0 under a schedule without deadlines. */
    public static long cycleNanos() {
        return Scheduling.figure(Scheduling.CYCLE_NANOS);
    }

    /** The processor time that the current cycle's work is expected to take. */
    public static long expectedWorkNanos() {
        return Scheduling.figure(Scheduling.EXPECTED_WORK_NANOS);
    }

    /** The time spent collecting since the start. */
    public static long workNanos() {
        return Scheduling.figure(Scheduling.WORK_NANOS);
    }

    /** The longest time for which the collector has held up the calling thread. */
    public static long longestPauseNanos() {
        return Scheduling.figure(Scheduling.LONGEST_PAUSE_NANOS);
    }
}
