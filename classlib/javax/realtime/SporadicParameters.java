package javax.realtime;

/** Releases with a least time between them, which is also the default deadline. */
public class SporadicParameters extends AperiodicParameters {
    public static final String mitViolationExcept;
    public static final String mitViolationIgnore;
    public static final String mitViolationSave;
    public static final String mitViolationReplace;

    // Assigned here so that they are not compiled into programs.
    static {
        mitViolationExcept = "EXCEPT";
        mitViolationIgnore = "IGNORE";
        mitViolationSave = "SAVE";
        mitViolationReplace = "REPLACE";
    }

    private RelativeTime interarrival;
    private volatile long interarrivalNanos;

    /** One of the four strings itself. */
    volatile String behavior = mitViolationSave;

    public SporadicParameters(RelativeTime minInterarrival) {
        this(minInterarrival, null, null, null, null);
    }

    public SporadicParameters(
            RelativeTime minInterarrival,
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
        storeInterarrival(minInterarrival);
    }

    private void storeInterarrival(RelativeTime time) {
        long nanos = Arguments.positive(time, "minimum interarrival time");
        interarrival = time;
        interarrivalNanos = nanos;
    }

    @Override
    final long spacingNanos() {
        return interarrivalNanos;
    }

    public RelativeTime getMinimumInterarrival() {
        return interarrival;
    }

    public void setMinimumInterarrival(RelativeTime minInterarrival) {
        storeInterarrival(minInterarrival);
        changed();
    }

    public String getMitViolationBehavior() {
        return behavior;
    }

    public void setMitViolationBehavior(String name) {
        behavior = switch (Arguments.required(name, "behavior")) {
            case "EXCEPT" -> mitViolationExcept;
            case "IGNORE" -> mitViolationIgnore;
            case "SAVE" -> mitViolationSave;
            case "REPLACE" -> mitViolationReplace;
            default -> throw new IllegalArgumentException("unknown behavior: " + name);
        };
    }
}
