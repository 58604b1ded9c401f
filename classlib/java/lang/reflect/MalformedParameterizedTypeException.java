package java.lang.reflect;

/** A generic class is given the wrong number of type arguments. */
public class MalformedParameterizedTypeException extends RuntimeException {
    public MalformedParameterizedTypeException() {}

    public MalformedParameterizedTypeException(String message) {
        super(message);
    }
}
