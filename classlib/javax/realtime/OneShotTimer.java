package javax.realtime;

/** A timer that fires once for each start. A null time is at once. */
public class OneShotTimer extends Timer {
    public OneShotTimer(HighResolutionTime time, AsyncEventHandler handler) {
        super(time, time == null ? null : time.getClock(), handler);
    }

    public OneShotTimer(HighResolutionTime time, Clock clock, AsyncEventHandler handler) {
        super(time, clock, handler);
    }
}
