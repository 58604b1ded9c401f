package java.nio.file;

/** Symbolic links lead back to a directory that is being walked. */
public class FileSystemLoopException extends FileSystemException {
    public FileSystemLoopException(String file) {
        super(file);
    }
}
