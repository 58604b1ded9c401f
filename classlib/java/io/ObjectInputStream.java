package java.io;

import takt.internal.Members;

/**
 * A type without instances, so that reflection works on classes that declare readObject. It lacks
 * the constructors, so takt-check and the NoSuchMethodError both name it if a program makes one.
 */
public class ObjectInputStream extends DataInputStream implements ObjectInput {
    private ObjectInputStream(DataInputStream source) {
        super(source);
    }

    /**
     * An instance on which no constructor has run. Libraries such as Gson look for this method where
     * a platform has no Unsafe. The library's own classes depend on their constructors, so the only
     * one that {@code type} may extend is Object.
     */
    public static Object newInstance(Class<?> type, Class<?> constructed)
            throws InstantiationException {
        Class<?> ancestor = type;
        while (ancestor != null && ancestor.getClassLoader() != null) {
            ancestor = ancestor.getSuperclass();
        }
        if (ancestor != Object.class || constructed != Object.class) {
            throw new InstantiationException(type.getName() + " needs a constructor");
        }
        return Members.allocate(type);
    }

    @Override
    public final Object readObject() {
        throw new UnsupportedOperationException("takt has no object serialisation");
    }
}
