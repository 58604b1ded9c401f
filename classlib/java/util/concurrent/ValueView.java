package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The values of a concurrent map. */
final class ValueView<V> extends AbstractCollection<V> {
    private final ConcurrentMap<?, V> map;
    private final Supplier<Iterator<V>> iterators;

    ValueView(ConcurrentMap<?, V> map, Supplier<Iterator<V>> iterators) {
        this.map = map;
        this.iterators = iterators;
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean isEmpty() {
        return map.isEmpty();
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public boolean contains(Object value) {
        return map.containsValue(value);
    }

    @Override
    public Iterator<V> iterator() {
        return iterators.get();
    }

    @Override
    public boolean removeIf(Predicate<? super V> filter) {
        Objects.requireNonNull(filter);
        return map.entrySet().removeIf(entry -> filter.test(entry.getValue()));
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return removeIf(others::contains);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeIf(value -> !others.contains(value));
    }

    @Override
    public Spliterator<V> spliterator() {
        return Spliterators.spliterator(this, EntryView.traits(map));
    }
}
