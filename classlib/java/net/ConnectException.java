package java.net;

/** The other side refused the connection or did not answer. */
public class ConnectException extends SocketException {
    public ConnectException() {}

    public ConnectException(String message) {
        super(message);
    }
}
