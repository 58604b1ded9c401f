package javax.realtime;

/** Stands for an exception that could not leave the scope in which it was allocated. */
public class ThrowBoundaryError extends Error {
    public ThrowBoundaryError() {}

    public ThrowBoundaryError(String message) {
        super(message);
    }
}
