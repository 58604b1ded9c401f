package java.nio.channels;

/** This program already holds a lock on part of the region. */
public class OverlappingFileLockException extends IllegalStateException {
    public OverlappingFileLockException() {}
}
