package java.nio.charset;

/** An encoder or decoder threw an exception that it should not have. */
public class CoderMalfunctionError extends Error {
    public CoderMalfunctionError(Exception cause) {
        super(cause);
    }
}
