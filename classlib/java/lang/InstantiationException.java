package java.lang;

/** Reflection was asked to instantiate a class that has no instances. */
public class InstantiationException extends ReflectiveOperationException {
    public InstantiationException() {}

    public InstantiationException(String message) {
        super(message);
    }
}
