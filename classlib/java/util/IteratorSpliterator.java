package java.util;

import java.util.function.Consumer;

/** A spliterator over an iterator, or over a collection whose iterator it takes at first use. */
final class IteratorSpliterator<E> extends Spliterators.AbstractSpliterator<E> {
    private final Comparator<? super E> order;
    private Collection<? extends E> unbound;
    private Iterator<? extends E> cursor;

    IteratorSpliterator(Collection<? extends E> source, int traits, Comparator<? super E> order) {
        super(0, sized(traits));
        unbound = Objects.requireNonNull(source);
        this.order = order;
    }

    IteratorSpliterator(Iterator<? extends E> cursor, long size, int traits) {
        super(size, traits);
        this.cursor = Objects.requireNonNull(cursor);
        order = null;
    }

    /** The size of a concurrent source is only an estimate. */
    static int sized(int traits) {
        return (traits & CONCURRENT) != 0 ? traits : traits | SIZED;
    }

    @Override
    public long estimateSize() {
        if (unbound != null) {
            cursor = unbound.iterator();
            batches.estimate = unbound.size();
            unbound = null;
        }
        return super.estimateSize();
    }

    @Override
    public Spliterator<E> trySplit() {
        estimateSize();
        return super.trySplit();
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
        if (action == null) {
            throw new NullPointerException();
        }
        if (unbound != null) {
            estimateSize();
        }
        if (!cursor.hasNext()) {
            return false;
        }
        action.accept(cursor.next());
        return true;
    }

    @Override
    public Comparator<? super E> getComparator() {
        if (!hasCharacteristics(SORTED)) {
            throw new IllegalStateException();
        }
        return order;
    }
}
