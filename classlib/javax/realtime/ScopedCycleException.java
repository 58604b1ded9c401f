package javax.realtime;

/** Entering a scope would have given it a second parent. */
public class ScopedCycleException extends RuntimeException {
    public ScopedCycleException() {}

    public ScopedCycleException(String message) {
        super(message);
    }
}
