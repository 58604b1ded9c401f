package java.nio;

/** A relative get would pass the limit. */
public class BufferUnderflowException extends RuntimeException {
    public BufferUnderflowException() {}
}
