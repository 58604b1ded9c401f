package java.nio.channels;

/** Another thread closed the channel during the operation. */
public class AsynchronousCloseException extends ClosedChannelException {
    public AsynchronousCloseException() {}
}
