package java.util.stream;

import java.util.Iterator;
import java.util.Spliterator;

/** A lazy sequence of elements that can be used once. */
public interface BaseStream<T, S extends BaseStream<T, S>> extends AutoCloseable {
    Iterator<T> iterator();

    Spliterator<T> spliterator();

    boolean isParallel();

    S sequential();

    S parallel();

    S unordered();

    S onClose(Runnable handler);

    @Override
    void close();
}
