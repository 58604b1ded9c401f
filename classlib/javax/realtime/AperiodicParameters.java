package javax.realtime;

/** Releases at any time. A null deadline is none. */
public class AperiodicParameters extends ReleaseParameters {
    public AperiodicParameters() {}

    public AperiodicParameters(
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
    }
}
