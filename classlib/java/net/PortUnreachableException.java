package java.net;

/** Nothing listens at the port that a datagram went to. */
public class PortUnreachableException extends SocketException {
    public PortUnreachableException() {}

    public PortUnreachableException(String message) {
        super(message);
    }
}
