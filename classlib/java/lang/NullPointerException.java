package java.lang;

import takt.internal.Traces;

/** Null was used where an object is needed. */
public class NullPointerException extends RuntimeException {
    /** Where it was thrown. Kept apart from the trace, which a program may replace. */
    private final long origin;

    private final boolean hasOrigin;

    public NullPointerException() {
        this(null);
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
