package java.io;

/** A sink for primitive values and objects. */
public interface ObjectOutput extends DataOutput, AutoCloseable {
    void writeObject(Object object) throws IOException;

    void flush() throws IOException;

    @Override
    void close() throws IOException;
}
