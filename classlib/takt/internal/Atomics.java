package takt.internal;

/**
 * Sequentially consistent access to a field or an array element, named by its offset in the object.
 * Nothing is checked: the caller vouches for the object, the offset and the type.
 */
public final class Atomics {
    /** The offset of element 0. Int and reference elements take 4 bytes each, long elements 8. */
    public static final int ARRAY_BASE = 8;

    private Atomics() {}

    /** The offset of an instance field that {@code owner} itself declares. */
    public static native int fieldOffset(Class<?> owner, String name);

    public static native int getInt(Object object, long offset);

    public static native void setInt(Object object, long offset, int value);

    public static native boolean compareAndSetInt(Object object, long offset, int old, int value);

    public static native int getAndAddInt(Object object, long offset, int delta);

    public static native long getLong(Object object, long offset);

    public static native void setLong(Object object, long offset, long value);

    public static native boolean compareAndSetLong(Object object, long offset, long old, long value);

    public static native long getAndAddLong(Object object, long offset, long delta);

    public static native Object getReference(Object object, long offset);

    public static native void setReference(Object object, long offset, Object value);

    public static native boolean compareAndSetReference(
            Object object, long offset, Object old, Object value);
}
