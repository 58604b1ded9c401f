package java.io;

/** Can pass on the output that it has buffered. */
public interface Flushable {
    void flush() throws IOException;
}
