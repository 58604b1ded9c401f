package java.lang;

/** A resource that a try-with-resources statement releases. */
public interface AutoCloseable {
    void close() throws Exception;
}
