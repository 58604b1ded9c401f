package java.lang.invoke;

/** Declared for javac only, which writes code to read back each serialisable lambda. */
public final class SerializedLambda {
    private SerializedLambda() {}

    public native int getImplMethodKind();

    public native String getImplClass();

    public native String getImplMethodName();

    public native String getImplMethodSignature();

    public native String getFunctionalInterfaceClass();

    public native String getFunctionalInterfaceMethodName();

    public native String getFunctionalInterfaceMethodSignature();

    public native Object getCapturedArg(int index);
}
