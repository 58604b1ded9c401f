package java.util;

import java.util.function.IntFunction;

/** A read-only iterator over a fixed number of elements that are reached by index. */
final class CountedCursor<E> implements Iterator<E> {
    private final int count;
    private final IntFunction<E> elementAt;
    private int next;

    CountedCursor(int count, IntFunction<E> elementAt) {
        this.count = count;
        this.elementAt = elementAt;
    }

    @Override
    public boolean hasNext() {
        return next < count;
    }

    @Override
    public E next() {
        if (next >= count) {
            throw new NoSuchElementException();
        }
        E element = elementAt.apply(next);
        next++;
        return element;
    }
}
