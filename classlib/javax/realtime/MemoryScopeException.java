package javax.realtime;

/** The two ends of a wait-free queue cannot both reach its memory. */
public class MemoryScopeException extends RuntimeException {
    public MemoryScopeException() {}

    public MemoryScopeException(String message) {
        super(message);
    }
}
