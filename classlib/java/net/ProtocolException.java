package java.net;

import java.io.IOException;

/** The other side broke the rules of a protocol. */
public class ProtocolException extends IOException {
    public ProtocolException() {}

    public ProtocolException(String message) {
        super(message);
    }
}
