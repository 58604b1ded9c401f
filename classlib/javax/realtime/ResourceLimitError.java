package javax.realtime;

/** A limit of the system has been reached. */
public class ResourceLimitError extends Error {
    public ResourceLimitError() {}

    public ResourceLimitError(String message) {
        super(message);
    }
}
