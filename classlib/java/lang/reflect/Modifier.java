package java.lang.reflect;

/** The modifiers of classes and members, as bits. */
public class Modifier {
    public static final int PUBLIC = 0x001;
    public static final int PRIVATE = 0x002;
    public static final int PROTECTED = 0x004;
    public static final int STATIC = 0x008;
    public static final int FINAL = 0x010;
    public static final int SYNCHRONIZED = 0x020;
    public static final int VOLATILE = 0x040;
    public static final int TRANSIENT = 0x080;
    public static final int NATIVE = 0x100;
    public static final int INTERFACE = 0x200;
    public static final int ABSTRACT = 0x400;
    public static final int STRICT = 0x800;

    private static final int VISIBILITY = PUBLIC | PROTECTED | PRIVATE;

    private Modifier() {}

    public static boolean isPublic(int modifiers) {
        return (modifiers & PUBLIC) != 0;
    }

    public static boolean isPrivate(int modifiers) {
        return (modifiers & PRIVATE) != 0;
    }

    public static boolean isProtected(int modifiers) {
        return (modifiers & PROTECTED) != 0;
    }

    public static boolean isStatic(int modifiers) {
        return (modifiers & STATIC) != 0;
    }

    public static boolean isFinal(int modifiers) {
        return (modifiers & FINAL) != 0;
    }

    public static boolean isSynchronized(int modifiers) {
        return (modifiers & SYNCHRONIZED) != 0;
    }

    public static boolean isVolatile(int modifiers) {
        return (modifiers & VOLATILE) != 0;
    }

    public static boolean isTransient(int modifiers) {
        return (modifiers & TRANSIENT) != 0;
    }

    public static boolean isNative(int modifiers) {
        return (modifiers & NATIVE) != 0;
    }

    public static boolean isInterface(int modifiers) {
        return (modifiers & INTERFACE) != 0;
    }

    public static boolean isAbstract(int modifiers) {
        return (modifiers & ABSTRACT) != 0;
    }

    public static boolean isStrict(int modifiers) {
        return (modifiers & STRICT) != 0;
    }

    public static int classModifiers() {
        return interfaceModifiers() | FINAL;
    }

    public static int interfaceModifiers() {
        return VISIBILITY | ABSTRACT | STATIC | STRICT;
    }

    public static int constructorModifiers() {
        return VISIBILITY;
    }

    public static int methodModifiers() {
        return classModifiers() | SYNCHRONIZED | NATIVE;
    }

    public static int fieldModifiers() {
        return VISIBILITY | STATIC | FINAL | TRANSIENT | VOLATILE;
    }

    public static int parameterModifiers() {
        return FINAL;
    }

    public static String toString(int modifiers) {
        StringBuilder text = new StringBuilder();
        append(text, modifiers & PUBLIC, "public");
        append(text, modifiers & PROTECTED, "protected");
        append(text, modifiers & PRIVATE, "private");
        append(text, modifiers & ABSTRACT, "abstract");
        append(text, modifiers & STATIC, "static");
        append(text, modifiers & FINAL, "final");
        append(text, modifiers & TRANSIENT, "transient");
        append(text, modifiers & VOLATILE, "volatile");
        append(text, modifiers & SYNCHRONIZED, "synchronized");
        append(text, modifiers & NATIVE, "native");
        append(text, modifiers & STRICT, "strictfp");
        append(text, modifiers & INTERFACE, "interface");
        return text.toString();
    }

    private static void append(StringBuilder text, int present, String keyword) {
        if (present != 0) {
            text.append(text.length() == 0 ? "" : " ").append(keyword);
        }
    }
}
