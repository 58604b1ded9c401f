package javax.realtime;

/** A no-heap thread has touched the heap. */
public class MemoryAccessError extends Error {
    public MemoryAccessError() {}

    public MemoryAccessError(String message) {
        super(message);
    }
}
