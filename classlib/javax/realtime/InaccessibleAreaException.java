package javax.realtime;

/** The scope is not on the caller's stack of areas. */
public class InaccessibleAreaException extends RuntimeException {
    public InaccessibleAreaException() {}

    public InaccessibleAreaException(String message) {
        super(message);
    }
}
