package java.util.concurrent;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Predicate;

/** A set backed by a concurrent map, whose bulk removals are whole or denied. */
abstract class ViewSet<E> extends AbstractSet<E> {
    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return Bulk.removeIf(this, filter, this::remove);
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return Bulk.removeIf(others, this::contains, this::remove);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeIf(element -> !others.contains(element));
    }
}
