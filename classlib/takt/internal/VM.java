package takt.internal;

/** Memory services of the VM. Like all of this package, only the class library can link to it. */
public final class VM {
    /** The region token of code that runs outside every non-critical region. */
    public static final int CRITICAL = 0;

    private VM() {}

    /**
     * Sets the calling thread's region and returns the one it replaces. Work that must not be
     * denied runs between {@code swapRegion(CRITICAL)} and a {@code finally} that swaps back.
     */
    public static native int swapRegion(int region);

    /** Whether this is the preallocated exception of a denial, which must never be wrapped. */
    public static native boolean isDenial(Throwable thrown);

    /**
     * Makes the calling thread allocate in the memory area of {@code holder}, or for null in that
     * of static fields, until {@link #leaveArea} gets the result. A cache is filled that way, since
     * the caller may be in a scope that the holder outlives, or be one that may not use the heap.
     */
    public static native int enterAreaOf(Object holder);

    public static native void leaveArea(int outer);

    /** Whether the calling thread allocates in the area of {@code holder}, as it usually does. */
    public static native boolean allocatesBeside(Object holder);

    /** The text itself if it lasts as long as a class does, and otherwise a copy that does. */
    public static String lasting(String text) {
        int area = enterAreaOf(null);
        try {
            return text == null || allocatesBeside(text) ? text : new String(text.toCharArray());
        } finally {
            leaveArea(area);
        }
    }

    /** Runs one whole collection that starts after this call. */
    public static native void collect();

    /** Runs an object's finaliser on the calling thread, and ignores what it throws. */
    public static native void finalizeObject(Object object);

    public static native long heapSize();

    public static native long freeMemory();

    public static native int availableProcessors();

    /** The properties that the host set (java.class.path, -D options): name, value, name... */
    public static native String[] properties();

    /** Ends the program at once with this status. Runs no hooks and never returns. */
    public static native void halt(int status);

    /** The class of the method {@code depth} calls up: 0 is the caller of this one. Or null. */
    public static native Class<?> callerClass(int depth);

    /** The string constant with this text, if some class has already used one; or else null. */
    public static native String findLiteral(String text);

    /**
     * From now on the VM passes each new string constant through {@code
     * InternTable.adoptLiteral(String)}, and uses the string that it returns.
     */
    public static native void shareLiterals();
}
