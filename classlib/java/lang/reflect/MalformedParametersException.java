package java.lang.reflect;

/** The parameter names in a class file are malformed. */
public class MalformedParametersException extends RuntimeException {
    public MalformedParametersException() {}

    public MalformedParametersException(String message) {
        super(message);
    }
}
