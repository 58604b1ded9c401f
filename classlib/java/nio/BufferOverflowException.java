package java.nio;

/** A relative put would pass the limit. */
public class BufferOverflowException extends RuntimeException {
    public BufferOverflowException() {}
}
