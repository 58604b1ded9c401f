package java.nio.file;

/** No kind of file system fits. */
public class ProviderNotFoundException extends RuntimeException {
    public ProviderNotFoundException() {}

    public ProviderNotFoundException(String message) {
        super(message);
    }
}
