package java.io;

/** The base of the exceptions that serialisation code declares. */
public abstract class ObjectStreamException extends IOException {
    protected ObjectStreamException() {}

    protected ObjectStreamException(String message) {
        super(message);
    }
}
