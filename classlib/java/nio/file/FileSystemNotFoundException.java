package java.nio.file;

/** No file system serves the URI. */
public class FileSystemNotFoundException extends RuntimeException {
    public FileSystemNotFoundException() {}

    public FileSystemNotFoundException(String message) {
        super(message);
    }
}
