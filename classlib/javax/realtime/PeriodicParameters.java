package javax.realtime;

/** Releases at a fixed period. A null start is zero, and a null deadline is the period. */
public class PeriodicParameters extends ReleaseParameters {
    private HighResolutionTime start;
    private RelativeTime period;
    private volatile long periodNanos;
    private volatile long encodedStart;

    public PeriodicParameters(RelativeTime period) {
        this(null, period, null, null, null, null);
    }

    public PeriodicParameters(HighResolutionTime start, RelativeTime period) {
        this(start, period, null, null, null, null);
    }

    public PeriodicParameters(
            HighResolutionTime start,
            RelativeTime period,
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
        storePeriod(period);
        storeStart(start);
    }

    private void storePeriod(RelativeTime time) {
        long nanos = Arguments.positive(time, "period");
        period = time;
        periodNanos = nanos;
    }

    private void storeStart(HighResolutionTime time) {
        long encoded = StartTimes.encode(time);
        start = time;
        encodedStart = encoded;
    }

    @Override
    final long spacingNanos() {
        return periodNanos;
    }

    final long firstRelease(long now) {
        return StartTimes.resolve(encodedStart, now);
    }

    public RelativeTime getPeriod() {
        return period;
    }

    /** Holds from the next release on. */
    public void setPeriod(RelativeTime period) {
        storePeriod(period);
        changed();
    }

    public HighResolutionTime getStart() {
        return start != null ? start : new RelativeTime();
    }

    /** Has no effect on a thread that has started. */
    public void setStart(HighResolutionTime start) {
        storeStart(start);
    }
}
