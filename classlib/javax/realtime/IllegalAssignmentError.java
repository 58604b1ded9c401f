package javax.realtime;

/** A store would have left a reference that could outlive its scoped object. */
public class IllegalAssignmentError extends Error {
    public IllegalAssignmentError() {}

    public IllegalAssignmentError(String message) {
        super(message);
    }
}
