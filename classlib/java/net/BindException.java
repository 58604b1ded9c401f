package java.net;

/** A socket could not be given its local address. */
public class BindException extends SocketException {
    public BindException() {}

    public BindException(String message) {
        super(message);
    }
}
