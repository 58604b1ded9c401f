package java.lang;

import takt.internal.Traces;

/** Null was used where an object is needed. */
public class NullPointerException extends RuntimeException {
    /** Where it was thrown. Kept apart from the trace, which a program may replace. */
    private final long origin;

    private final boolean hasOrigin;

    /** The VM never uses this constructor, so there is no failed instruction to describe. */
    public NullPointerException() {
        super((String) null);
        hasOrigin = false;
        origin = 0;
    }

    public NullPointerException(String message) {
        super(message);
        long[] captured = capturedFrames();
        hasOrigin = captured != null && captured.length > 0;
        origin = hasOrigin ? captured[0] : 0;
    }

    @Override
    public String getMessage() {
        String message = super.getMessage();
        return message == null && hasOrigin ? Traces.describeNull(origin) : message;
    }
}
