package java.net;

import java.io.IOException;

/** A URL connection does not offer what was asked of it. */
public class UnknownServiceException extends IOException {
    public UnknownServiceException() {}

    public UnknownServiceException(String message) {
        super(message);
    }
}
