package java.security;

/** Carries the checked exception of a PrivilegedExceptionAction. */
public class PrivilegedActionException extends Exception {
    public PrivilegedActionException(Exception exception) {
        super(null, exception);
    }

    public Exception getException() {
        return (Exception) super.getCause();
    }

    @Override
    public String toString() {
        String name = getClass().getName();
        return getException() == null ? name : name + ": " + getException();
    }
}
