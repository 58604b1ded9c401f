package java.nio.file;

/** The file cannot be moved in one step. */
public class AtomicMoveNotSupportedException extends FileSystemException {
    public AtomicMoveNotSupportedException(String file, String other, String reason) {
        super(file, other, reason);
    }
}
