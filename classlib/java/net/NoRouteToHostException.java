package java.net;

/** The network knows no way to the host. */
public class NoRouteToHostException extends SocketException {
    public NoRouteToHostException() {}

    public NoRouteToHostException(String message) {
        super(message);
    }
}
