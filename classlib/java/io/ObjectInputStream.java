package java.io;

/**
 * A type without instances, so that reflection works on classes that declare readObject. It lacks
 * the constructors, so takt-check and the NoSuchMethodError both name it if a program makes one.
 */
public class ObjectInputStream extends DataInputStream implements ObjectInput {
    private ObjectInputStream(DataInputStream source) {
        super(source);
    }

    @Override
    public final Object readObject() {
        throw new UnsupportedOperationException("takt has no object serialisation");
    }
}
