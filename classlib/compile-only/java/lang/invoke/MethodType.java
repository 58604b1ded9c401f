package java.lang.invoke;

/** Declared for javac only; takt has no method handles. */
public final class MethodType implements TypeDescriptor {
    private MethodType() {}
}
