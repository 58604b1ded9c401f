package javax.realtime;

/** A source of time. */
public abstract class Clock {
    public Clock() {}

    public static Clock getRealtimeClock() {
        return RealtimeClock.instance();
    }

    public abstract AbsoluteTime getTime();

    public abstract AbsoluteTime getTime(AbsoluteTime destination);

    public abstract RelativeTime getResolution();

    public abstract RelativeTime getEpochOffset();

    public abstract void setResolution(RelativeTime resolution);

    /**
     * Gives {@code result} a time plus {@code sign} times the clock's reading. Null is the
     * real-time clock, for which nothing is allocated.
     */
    static void addNow(Clock clock, int sign, long millis, int nanos, HighResolutionTime result) {
        if (clock == null || clock instanceof RealtimeClock) {
            result.assign(millis, nanos + sign * RealtimeClock.sinceEpoch(System.nanoTime()), null);
        } else {
            AbsoluteTime now = clock.getTime();
            long sum = Math.addExact(millis, Math.multiplyExact(now.getMilliseconds(), sign));
            result.assign(sum, nanos + sign * now.getNanoseconds(), clock);
        }
    }
}
