package javax.realtime;

/** A timer that fires at a fixed interval, without drift. With a null or zero interval, once. */
public class PeriodicTimer extends Timer {
    private final HighResolutionTime start;
    private RelativeTime interval;

    public PeriodicTimer(
            HighResolutionTime start, RelativeTime interval, AsyncEventHandler handler) {
        this(start, interval, start == null ? null : start.getClock(), handler);
    }

    public PeriodicTimer(
            HighResolutionTime start,
            RelativeTime interval,
            Clock clock,
            AsyncEventHandler handler) {
        super(start, clock, checked(interval, handler));
        this.start = start;
        storeInterval(interval);
    }

    /** A bad interval must be refused before the handler is attached. */
    private static AsyncEventHandler checked(RelativeTime interval, AsyncEventHandler handler) {
        Arguments.notNegative(interval, "interval");
        return handler;
    }

    private void storeInterval(RelativeTime time) {
        interval = Arguments.notNegative(time, "interval");
        intervalNanos = time == null ? 0 : time.toNanos();
    }

    public RelativeTime getInterval() {
        checkUsable();
        return interval != null ? interval : new RelativeTime();
    }

    /** Holds from the next firing on. */
    public void setInterval(RelativeTime interval) {
        checkUsable();
        storeInterval(interval);
    }

    @Override
    public ReleaseParameters createReleaseParameters() {
        checkUsable();
        return intervalNanos == 0
                ? new AperiodicParameters()
                : new PeriodicParameters(start, RelativeTime.ofNanos(intervalNanos));
    }
}
