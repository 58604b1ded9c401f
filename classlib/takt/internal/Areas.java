package takt.internal;

/** Memory areas as the VM knows them. An area is a number; scopes come after the four below. */
public final class Areas {
    /** The calling application's own. */
    public static final int HEAP = 1;

    /** The calling application's own. */
    public static final int IMMORTAL = 2;

    public static final int COMMON_IMMORTAL = 3;
    public static final int COMMON_HEAP = 4;

    private Areas() {}

    public static boolean isCommon(int area) {
        return area == COMMON_IMMORTAL || area == COMMON_HEAP;
    }

    /** An equal string that lies wholly in the current area. Nothing else is allocated. */
    public static String copy(String text) {
        return Concat.joinFew(Concat.ONE_STRING, text, null, null, 0, 0);
    }

    /** The calling thread allocates there from now on. Returns the previous area. */
    public static native int swap(int area);

    public static native int current();

    public static native int of(Object object);

    /** 0 if there is no room. */
    public static native int createScope(long bytes);

    public static native void destroyScope(int scope);

    /** Puts a scope into use, under its parent or under 0. Keeps {@code memoryArea} alive. */
    public static native void openScope(int scope, int parent, Object memoryArea);

    /** What an open scope was opened with. */
    public static native Object owner(int scope);

    /** An object of the scope whose finaliser has yet to run, or null. */
    public static native Object nextFinalizable(int scope);

    /** Empties a scope. No reference into it may be used afterwards. */
    public static native void closeScope(int scope);

    public static native long size(int area);

    public static native long consumed(int area);

    /** What one instance takes in an area. */
    public static native long instanceBytes(Class<?> type);

    public static native long arrayBytes(Class<?> component, int length);

    /** Whether the assignment rules let an object of that area refer to the value. */
    public static native boolean mayStore(int holderArea, Object value);

    /** Refuses common memory to an object that stands for something of one application's. */
    public static native void requireOwn(Object object);

    /** Makes the calling thread a no-heap thread, or an ordinary one again. */
    public static native void forbidHeap(boolean forbidden);

    /**
     * While true, the calling thread's loads and stores are not refused, and it must itself see to
     * it that nothing dangling is used. Returns the previous setting.
     */
    public static native boolean swapTrusted(boolean trusted);

    /** How much the calling thread may allocate in its initial and in immortal memory; or -1. */
    public static native void limit(long areaBytes, long immortalBytes);

    /** Waits for a round of the common heap's collector; a thorough one frees all that it can. */
    public static native void collectCommon(boolean thorough);
}
