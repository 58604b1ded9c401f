package java.util.concurrent;

import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.ObjIntConsumer;

/** Walks a copy of a queue, and removes from the queue itself. */
final class SnapshotIterator<E> implements Iterator<E> {
    private final Object[] elements;
    private final boolean descending;

    /** Takes an element, and the index it has if nobody else has changed the queue. */
    private final ObjIntConsumer<Object> remover;

    private int returned;
    private int removed;
    private boolean removable;

    SnapshotIterator(Object[] elements, boolean descending, ObjIntConsumer<Object> remover) {
        this.elements = elements;
        this.descending = descending;
        this.remover = remover;
    }

    /** Removes this very object: at the index if it is there, or else wherever it comes first. */
    static void removeSame(Collection<?> store, Object element, int likelyIndex) {
        if (!removeFrom(store, element, likelyIndex, likelyIndex)) {
            removeFrom(store, element, 0, Integer.MAX_VALUE);
        }
    }

    private static boolean removeFrom(Collection<?> store, Object element, int first, int last) {
        Iterator<?> elements = store.iterator();
        for (int i = 0; i <= last && elements.hasNext(); i++) {
            if (elements.next() == element && i >= first) {
                elements.remove();
                return true;
            }
        }
        return false;
    }

    private int lastIndex() {
        return descending ? elements.length - returned : returned - 1;
    }

    @Override
    public boolean hasNext() {
        return returned < elements.length;
    }

    @Override
    @SuppressWarnings("unchecked")
    public E next() {
        if (returned == elements.length) {
            throw new NoSuchElementException();
        }
        returned++;
        removable = true;
        return (E) elements[lastIndex()];
    }

    @Override
    public void remove() {
        if (!removable) {
            throw new IllegalStateException();
        }
        remover.accept(elements[lastIndex()], lastIndex() - (descending ? 0 : removed));
        removed++;
        removable = false;
    }
}
