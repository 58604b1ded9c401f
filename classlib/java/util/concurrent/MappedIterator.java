package java.util.concurrent;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;

/** Turns a walk over a collection's nodes into an iterator over what its users see. */
final class MappedIterator<N, E> implements Iterator<E> {
    private final Iterator<N> nodes;
    private final Function<N, E> view;
    private final Consumer<N> remover;

    /** Fetched but not yet returned, because making its view was denied. */
    private N pending;

    private N last;

    MappedIterator(Iterator<N> nodes, Function<N, E> view, Consumer<N> remover) {
        this.nodes = nodes;
        this.view = view;
        this.remover = remover;
    }

    @Override
    public boolean hasNext() {
        return pending != null || nodes.hasNext();
    }

    @Override
    public E next() {
        if (pending == null) {
            pending = nodes.next();
        }
        E element = view.apply(pending);
        last = pending;
        pending = null;
        return element;
    }

    @Override
    public void remove() {
        if (last == null) {
            throw new IllegalStateException();
        }
        remover.accept(last);
        last = null;
    }
}
