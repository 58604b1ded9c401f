package javax.realtime;

/** A sporadic handler was fired before its minimum interarrival time had passed. */
public class MITViolationException extends RuntimeException {
    public MITViolationException() {}

    public MITViolationException(String message) {
        super(message);
    }
}
