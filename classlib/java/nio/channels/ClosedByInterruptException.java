package java.nio.channels;

/** The thread was interrupted, which closed the channel. */
public class ClosedByInterruptException extends AsynchronousCloseException {
    public ClosedByInterruptException() {}
}
