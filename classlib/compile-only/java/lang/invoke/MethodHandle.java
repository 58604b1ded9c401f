package java.lang.invoke;

/** Declared for javac only; takt has no method handles. */
public abstract class MethodHandle {
    private MethodHandle() {}
}
