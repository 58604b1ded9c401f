package java.net;

import java.io.InterruptedIOException;

/** The time limit of a socket operation passed. */
public class SocketTimeoutException extends InterruptedIOException {
    public SocketTimeoutException() {}

    public SocketTimeoutException(String message) {
        super(message);
    }
}
