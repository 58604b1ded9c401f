package takt;

import takt.internal.Quantities;

/**
 * What an application may use, or what a pool has to share out.
 *
 * @param memory the size of the heap, in bytes
 * @param rate how many bytes may be allocated there in a second, or {@link #UNLIMITED}
 */
public record Budget(long memory, long rate) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    public Budget {
        if (memory < 0 || rate < 0) {
            throw new IllegalArgumentException("a budget cannot be negative");
        }
    }

    /** With no limit on the rate. */
    public Budget(long memory) {
        this(memory, UNLIMITED);
    }

    /** Whether this is at least as much of both. */
    public boolean covers(Budget other) {
        return memory >= other.memory && rate >= other.rate;
    }

    @Override
    public String toString() {
        String size = Quantities.formatSize(memory);
        return rate == UNLIMITED ? size : size + " at " + Quantities.formatSize(rate) + "/s";
    }

    /* In the arithmetic that follows, no amount goes below 0, and an unlimited rate stays so. */

    Budget plus(Budget other) {
        return new Budget(sum(memory, other.memory), sum(rate, other.rate));
    }

    Budget minus(Budget other) {
        return new Budget(excess(memory, other.memory), excess(rate, other.rate));
    }

    Budget atMost(Budget other) {
        return new Budget(Math.min(memory, other.memory), Math.min(rate, other.rate));
    }

    Budget atLeast(Budget other) {
        return new Budget(Math.max(memory, other.memory), Math.max(rate, other.rate));
    }

    boolean isNothing() {
        return memory == 0 && rate == 0;
    }

    private static long sum(long first, long second) {
        return first > UNLIMITED - second ? UNLIMITED : first + second;
    }

    private static long excess(long whole, long part) {
        return whole == UNLIMITED ? UNLIMITED : Math.max(0, whole - part);
    }
}
