package takt.internal;

/** Stack traces. A frame is one opaque long, and is only decoded when someone reads the trace. */
public final class Traces {
    private Traces() {}

    /**
     * The calling thread's frames, innermost first, without fillInStackTrace and the constructors
     * of {@code thrown}. Null if there is no memory for them; never denied.
     */
    public static native long[] capture(Throwable thrown);

    public static native Class<?> declaringClass(long frame);

    public static native String methodName(long frame);

    /** Null if the class names no source file. */
    public static native String fileName(long frame);

    /** -1 if unknown, -2 in a native method. */
    public static native int lineNumber(long frame);

    /** What the frame's instruction could not do with a null; null if that is not its failure. */
    public static native String describeNull(long frame);
}
