package java.lang;

/** A thread was interrupted before or during a wait. */
public class InterruptedException extends Exception {
    public InterruptedException() {}

    public InterruptedException(String message) {
        super(message);
    }
}
