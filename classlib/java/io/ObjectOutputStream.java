package java.io;

/** A type without instances, for the same reason as {@link ObjectInputStream}. */
public class ObjectOutputStream extends DataOutputStream implements ObjectOutput {
    private ObjectOutputStream(DataOutputStream sink) {
        super(sink);
    }

    @Override
    public final void writeObject(Object object) {
        throw new UnsupportedOperationException("takt has no object serialisation");
    }
}
