package java.util.concurrent;

import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;

/** The entries of a concurrent map. */
abstract class EntryView<K, V> extends ViewSet<Map.Entry<K, V>> {
    private final ConcurrentMap<K, V> map;

    EntryView(ConcurrentMap<K, V> map) {
        this.map = map;
    }

    /** What every spliterator over the map can promise. */
    static int traits(ConcurrentMap<?, ?> map) {
        int order = map instanceof ConcurrentNavigableMap ? Spliterator.ORDERED : 0;
        return Spliterator.CONCURRENT | Spliterator.NONNULL | order;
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
    public boolean contains(Object object) {
        return object instanceof Map.Entry<?, ?> entry
                && entry.getKey() != null
                && entry.getValue() != null
                && entry.getValue().equals(map.get(entry.getKey()));
    }

    @Override
    public boolean remove(Object object) {
        return object instanceof Map.Entry<?, ?> entry
                && entry.getKey() != null
                && map.remove(entry.getKey(), entry.getValue());
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
        return Spliterators.spliterator(this, traits(map) | Spliterator.DISTINCT);
    }
}
