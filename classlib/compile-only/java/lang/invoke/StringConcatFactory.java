package java.lang.invoke;

/** Declared for javac only; the VM links these call sites itself. */
public final class StringConcatFactory {
    private StringConcatFactory() {}

    public static native CallSite makeConcat(
            MethodHandles.Lookup caller, String name, MethodType siteType);

    public static native CallSite makeConcatWithConstants(
            MethodHandles.Lookup caller,
            String name,
            MethodType siteType,
            String recipe,
            Object... constants);
}
