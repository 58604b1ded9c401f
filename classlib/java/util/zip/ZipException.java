package java.util.zip;

import java.io.IOException;

/** Compressed or archived data is damaged. */
public class ZipException extends IOException {
    public ZipException() {}

    public ZipException(String message) {
        super(message);
    }
}
