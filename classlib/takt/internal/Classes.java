package takt.internal;

import java.lang.reflect.Modifier;

/**
 * What the VM knows about a class. A <em>place</em> names the class itself or one of its members:
 * it is one of the constants below, plus the member's index in the class file. Places and constant
 * indexes are not checked.
 */
public final class Classes {
    public static final int CLASS = -1;
    public static final int FIELDS = 0;
    public static final int METHODS = 0x10000;
    public static final int COMPONENTS = 0x20000;

    public static final int BRIDGE = 0x40;
    public static final int VARARGS = 0x80;
    public static final int SYNTHETIC = 0x1000;
    public static final int ANNOTATION = 0x2000;
    public static final int ENUM = 0x4000;
    public static final int MANDATED = 0x8000;

    /** Added to the flags of the two special kinds of method. */
    public static final int CONSTRUCTOR = 0x10000;

    public static final int INITIALISER = 0x20000;

    private Classes() {}

    /** The flags that the VM obeys, which for a nested class differ from its modifiers. */
    public static native int flags(Class<?> type);

    /** A primitive type's descriptor, such as 'I'; 0 for any other. */
    public static native char primitiveKind(Class<?> type);

    public static native boolean isLibrary(Class<?> type);

    /** Null for the library, and for the class path until its loader has been asked for. */
    public static native ClassLoader loaderObject(Class<?> type);

    /** The class whose rights a hidden class has; null for any other. */
    public static native Class<?> host(Class<?> type);

    public static native boolean inSamePackage(Class<?> first, Class<?> second);

    public static native void initialise(Class<?> type);

    public static native boolean assertionsEnabled();

    /** Takes FIELDS, METHODS or COMPONENTS; the last gives -1 without a Record attribute. */
    public static native int memberCount(Class<?> owner, int firstPlace);

    /** The next field or method with this name, starting at a place; or -1. */
    public static native int findMember(Class<?> owner, int from, String name);

    /** Interned. */
    public static native String memberName(Class<?> owner, int place);

    public static native String memberDescriptor(Class<?> owner, int place);

    public static native int memberFlags(Class<?> owner, int place);

    /** Loads the types in a member's descriptor; a method's result comes last. */
    public static native Class<?>[] memberTypes(Class<?> owner, int place);

    static native byte[] attribute(Class<?> owner, int place, String name);

    /** The eight bytes about the class itself in its InnerClasses attribute, or 0. */
    static native long innerEntry(Class<?> type);

    /** 0 if the index is out of range. */
    static native int constantTag(Class<?> owner, int index);

    static native String constantText(Class<?> owner, int index);

    /** A number's bits, or else the constant's operands with the first in the low 16 bits. */
    static native long constantBits(Class<?> owner, int index);

    /** Whether a class is part of takt's workings, which programs must never reach. */
    public static boolean isInternal(Class<?> type) {
        return isLibrary(type) && type.getName().startsWith("takt.internal.");
    }

    /** Whether code in any package may use the class. */
    public static boolean isPublic(Class<?> type) {
        return (flags(type) & Modifier.PUBLIC) != 0 && !isInternal(type);
    }
}
