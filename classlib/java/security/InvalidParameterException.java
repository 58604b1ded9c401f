package java.security;

/** A method was given a value that it cannot use. */
public class InvalidParameterException extends IllegalArgumentException {
    public InvalidParameterException() {}

    public InvalidParameterException(String message) {
        super(message);
    }
}
