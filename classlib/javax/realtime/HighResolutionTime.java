package javax.realtime;

import takt.internal.Threads;
import takt.internal.Waits;

/** Milliseconds plus nanoseconds. The two have the same sign, and the second is below a million. */
@SuppressWarnings("rawtypes")
public abstract class HighResolutionTime implements Comparable, Cloneable {
    static final int NANOS_PER_MILLI = 1_000_000;

    private long millis;
    private int nanos;

    /** Null stands for the real-time clock. */
    private Clock clock;

    HighResolutionTime(long millis, long nanos, Clock clock) {
        assign(millis, nanos, clock);
    }

    /** Changes nothing if the value overflows or the clock may not be stored here. */
    final void assign(long newMillis, long newNanos, Clock newClock) {
        long wholeMillis = Math.addExact(newMillis, newNanos / NANOS_PER_MILLI);
        int rest = (int) (newNanos % NANOS_PER_MILLI);
        if (wholeMillis > 0 && rest < 0) {
            wholeMillis--;
            rest += NANOS_PER_MILLI;
        } else if (wholeMillis < 0 && rest > 0) {
            wholeMillis++;
            rest -= NANOS_PER_MILLI;
        }
        clock = newClock instanceof RealtimeClock ? null : newClock;
        millis = wholeMillis;
        nanos = rest;
    }

    /** Gives {@code result} this time plus another, on this time's clock. */
    final <T extends HighResolutionTime> T plus(long moreMillis, long moreNanos, T result) {
        // Whole milliseconds go to the operand that they bring towards zero, so that only a sum
        // that is itself too large overflows.
        long allNanos = nanos + moreNanos;
        long carry = allNanos / NANOS_PER_MILLI;
        long sum = (carry < 0) == (millis < 0)
                ? Math.addExact(millis, Math.addExact(moreMillis, carry))
                : Math.addExact(millis + carry, moreMillis);
        result.assign(sum, allNanos % NANOS_PER_MILLI, clock);
        return result;
    }

    final <T extends HighResolutionTime> T plus(HighResolutionTime other, T result) {
        checkSameClock(other);
        return plus(other.millis, other.nanos, result);
    }

    final <T extends HighResolutionTime> T minus(HighResolutionTime other, T result) {
        checkSameClock(other);
        result.assign(Math.subtractExact(millis, other.millis), nanos - other.nanos, clock);
        return result;
    }

    private void checkSameClock(HighResolutionTime other) {
        if (Arguments.required(other, "time").clock != clock) {
            throw new IllegalArgumentException("the times are on different clocks");
        }
    }

    private void checkSameClass(Object other) {
        if (Arguments.required(other, "time").getClass() != getClass()) {
            throw new ClassCastException(
                    other.getClass().getName() + " is not " + getClass().getName());
        }
    }

    /** The System.nanoTime that this stands for. A relative time counts from {@code now}. */
    abstract long instant(long now);

    public final long getMilliseconds() {
        return millis;
    }

    public final int getNanoseconds() {
        return nanos;
    }

    public Clock getClock() {
        return clock != null ? clock : Clock.getRealtimeClock();
    }

    public void set(HighResolutionTime time) {
        checkSameClass(time);
        assign(time.millis, time.nanos, time.clock);
    }

    public void set(long millis) {
        assign(millis, 0, clock);
    }

    public void set(long millis, int nanos) {
        assign(millis, nanos, clock);
    }

    /** Exactly -1, 0 or 1. */
    public int compareTo(HighResolutionTime time) {
        checkSameClass(time);
        checkSameClock(time);
        if (millis != time.millis) {
            return millis < time.millis ? -1 : 1;
        }
        return Integer.signum(nanos - time.nanos);
    }

    @Override
    public int compareTo(Object time) {
        return compareTo((HighResolutionTime) time);
    }

    public boolean equals(HighResolutionTime time) {
        return time != null
                && time.getClass() == getClass()
                && time.millis == millis
                && time.nanos == nanos
                && time.clock == clock;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof HighResolutionTime time && equals(time);
    }

    @Override
    public int hashCode() {
        return 31 * (int) (millis ^ millis >>> 32) + nanos;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public String toString() {
        return "(" + millis + " ms, " + nanos + " ns)";
    }

    public abstract AbsoluteTime absolute(Clock clock);

    public abstract AbsoluteTime absolute(Clock clock, AbsoluteTime destination);

    public abstract RelativeTime relative(Clock clock);

    public abstract RelativeTime relative(Clock clock, RelativeTime destination);

    /** Object.wait with this kind of limit. Null, or a relative time of zero, sets none. */
    public static void waitForObject(Object target, HighResolutionTime time)
            throws InterruptedException {
        if (target == null) {
            throw new NullPointerException("target");
        }
        boolean unlimited =
                time == null || (time instanceof RelativeTime span && span.toNanos() == 0);
        Waits.await(target, unlimited ? Threads.FOREVER : time.nanosLeft());
    }

    /** How long to wait for this time. */
    final long nanosLeft() {
        long now = System.nanoTime();
        return Math.max(0, Arguments.notNegative(this, "time").instant(now) - now);
    }
}
