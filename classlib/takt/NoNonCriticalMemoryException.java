package takt;

/**
 * Thrown when a non-critical allocation is denied. A {@code try} block that catches it is a
 * non-critical region: every allocation in it, and in what it calls, may be denied.
 */
public class NoNonCriticalMemoryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoNonCriticalMemoryException() {}
}
