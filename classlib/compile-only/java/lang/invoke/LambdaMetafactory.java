package java.lang.invoke;

/** Declared for javac only; the VM links these call sites itself. */
public final class LambdaMetafactory {
    private LambdaMetafactory() {}

    public static native CallSite metafactory(
            MethodHandles.Lookup caller,
            String name,
            MethodType siteType,
            MethodType erasedType,
            MethodHandle target,
            MethodType instantiatedType);

    public static native CallSite altMetafactory(
            MethodHandles.Lookup caller, String name, MethodType siteType, Object... arguments);
}
