package java.nio.file;

/** A change to a file system that allows none. */
public class ReadOnlyFileSystemException extends UnsupportedOperationException {
    public ReadOnlyFileSystemException() {}
}
