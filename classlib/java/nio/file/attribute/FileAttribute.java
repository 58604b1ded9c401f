package java.nio.file.attribute;

/** An attribute that a file is given as it is made. */
public interface FileAttribute<T> {
    String name();

    T value();
}
