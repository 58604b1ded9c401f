package takt.internal;

/** Reads one attribute of a class file from start to end. Trusts none of it. */
public final class Attribute {
    static final int UTF8 = 1;
    static final int INTEGER = 3;
    static final int FLOAT = 4;
    static final int LONG = 5;
    static final int DOUBLE = 6;
    static final int CLASS = 7;
    static final int NAME_AND_TYPE = 12;

    final Class<?> owner;
    private final String name;
    private final byte[] bytes;
    private int position;

    /** How many annotation values enclose the position. */
    int depth;

    private Attribute(Class<?> owner, String name, byte[] bytes) {
        this.owner = owner;
        this.name = name;
        this.bytes = bytes;
    }

    /** Null if there is none. */
    public static Attribute find(Class<?> owner, int place, String name) {
        byte[] bytes = Classes.attribute(owner, place, name);
        return bytes == null ? null : new Attribute(owner, name, bytes);
    }

    /** The classes that an attribute lists; none if it is absent. */
    public static Class<?>[] classList(Class<?> owner, int place, String name) {
        Attribute attribute = find(owner, place, name);
        Class<?>[] classes = new Class<?>[attribute == null ? 0 : attribute.readShort()];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = classAt(owner, attribute.readShort());
        }
        return classes;
    }

    public int readByte() {
        if (position == bytes.length) {
            throw new ClassFormatError("Truncated " + name + " attribute in " + owner.getName());
        }
        return bytes[position++] & 0xff;
    }

    public int readShort() {
        return readByte() << 8 | readByte();
    }

    String readText() {
        return textAt(owner, readShort());
    }

    private static void expect(Class<?> owner, int index, int tag) {
        if (Classes.constantTag(owner, index) != tag) {
            throw new ClassFormatError(
                    "Bad constant pool index " + index + " in " + owner.getName());
        }
    }

    public static String textAt(Class<?> owner, int index) {
        expect(owner, index, UTF8);
        return Classes.constantText(owner, index);
    }

    static long bitsAt(Class<?> owner, int index, int tag) {
        expect(owner, index, tag);
        return Classes.constantBits(owner, index);
    }

    static String classNameAt(Class<?> owner, int index) {
        return textAt(owner, (char) bitsAt(owner, index, CLASS));
    }

    static Class<?> classAt(Class<?> owner, int index) {
        String name = classNameAt(owner, index);
        try {
            return Loaders.resolve(owner, name);
        } catch (ClassNotFoundException absent) {
            NoClassDefFoundError error = new NoClassDefFoundError(name);
            error.initCause(absent);
            throw error;
        }
    }
}
