package java.lang.invoke;

/** Declared for javac only; takt has no method handles. */
public final class MethodHandles {
    private MethodHandles() {}

    /** The first argument of every bootstrap method. */
    public static final class Lookup {
        private Lookup() {}
    }
}
