package java.nio.file;

/** The path belongs to another file system. */
public class ProviderMismatchException extends RuntimeException {
    public ProviderMismatchException() {}

    public ProviderMismatchException(String message) {
        super(message);
    }
}
