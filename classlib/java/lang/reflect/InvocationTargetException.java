package java.lang.reflect;

/** Carries what a method or constructor threw when it was called by reflection. */
public class InvocationTargetException extends ReflectiveOperationException {
    protected InvocationTargetException() {
        this(null, null);
    }

    public InvocationTargetException(Throwable target) {
        this(target, null);
    }

    public InvocationTargetException(Throwable target, String message) {
        super(message, target);
    }

    public Throwable getTargetException() {
        return super.getCause();
    }
}
