package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The maps that go with {@link GuardedViews}. Without types, a map refuses every change. */
final class GuardedMaps {
    private GuardedMaps() {}

    /** Whether a map is already an unmodifiable view of this very kind. */
    static boolean isReadOnly(Map<?, ?> source, Class<?> kind) {
        return source.getClass() == kind && ((OfMap<?, ?>) source).keyType == null;
    }

    static class OfMap<K, V> implements Map<K, V>, Serializable {
        private final Map<K, V> inner;
        final Class<?> keyType;
        final Class<?> valueType;

        OfMap(Map<K, V> inner, Class<?> keyType, Class<?> valueType) {
            this.inner = Objects.requireNonNull(inner);
            this.keyType = keyType;
            this.valueType = valueType;
        }

        final <T> T writable(T target) {
            return GuardedViews.writable(target, keyType);
        }

        private K vetKey(K key) {
            return GuardedViews.checked(key, keyType, "key", "map");
        }

        final V vet(V value) {
            return GuardedViews.checked(value, valueType, "value", "map");
        }

        final Entry<K, V> guard(Entry<K, V> entry) {
            return entry == null ? null : new GuardedEntry<>(this, entry);
        }

        @Override
        public int size() {
            return inner.size();
        }

        @Override
        public boolean isEmpty() {
            return inner.isEmpty();
        }

        @Override
        public boolean containsKey(Object key) {
            return inner.containsKey(key);
        }

        @Override
        public boolean containsValue(Object value) {
            return inner.containsValue(value);
        }

        @Override
        public V get(Object key) {
            return inner.get(key);
        }

        @Override
        public V getOrDefault(Object key, V fallback) {
            return inner.getOrDefault(key, fallback);
        }

        @Override
        public void forEach(BiConsumer<? super K, ? super V> action) {
            inner.forEach(action);
        }

        @Override
        public int hashCode() {
            return inner.hashCode();
        }

        @Override
        public String toString() {
            return inner.toString();
        }

        @Override
        public boolean equals(Object other) {
            return other == this || inner.equals(other);
        }

        @Override
        public V remove(Object key) {
            return writable(inner).remove(key);
        }

        @Override
        public boolean remove(Object key, Object value) {
            return writable(inner).remove(key, value);
        }

        @Override
        public void clear() {
            writable(inner).clear();
        }

        @Override
        public V put(K key, V value) {
            return writable(inner).put(vetKey(key), vet(value));
        }

        @Override
        public void putAll(Map<? extends K, ? extends V> other) {
            writable(inner);
            for (Entry<? extends K, ? extends V> entry : other.entrySet()) {
                vetKey(entry.getKey());
                vet(entry.getValue());
            }
            inner.putAll(other);
        }

        @Override
        public V putIfAbsent(K key, V value) {
            return writable(inner).putIfAbsent(vetKey(key), vet(value));
        }

        @Override
        public V replace(K key, V value) {
            return writable(inner).replace(vetKey(key), vet(value));
        }

        @Override
        public boolean replace(K key, V expected, V value) {
            return writable(inner).replace(vetKey(key), expected, vet(value));
        }

        @Override
        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            writable(inner).replaceAll(function.andThen(this::vet));
        }

        @Override
        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            return writable(inner).computeIfAbsent(vetKey(key), function.andThen(this::vet));
        }

        @Override
        public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return writable(inner).computeIfPresent(key, function.andThen(this::vet));
        }

        @Override
        public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return writable(inner).compute(vetKey(key), function.andThen(this::vet));
        }

        @Override
        public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            return writable(inner).merge(vetKey(key), vet(value), function.andThen(this::vet));
        }

        @Override
        public Set<K> keySet() {
            return new GuardedViews.OfSet<>(inner.keySet(), keyType);
        }

        @Override
        public Collection<V> values() {
            return new GuardedViews.OfCollection<>(inner.values(), valueType);
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return new GuardedViews.OfSet<>(
                    new Entries<>(this, inner.entrySet()), keyType == null ? null : Entry.class);
        }
    }

    static class OfSortedMap<K, V> extends OfMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        OfSortedMap(SortedMap<K, V> inner, Class<?> keyType, Class<?> valueType) {
            super(inner, keyType, valueType);
            sorted = inner;
        }

        @Override
        public Comparator<? super K> comparator() {
            return sorted.comparator();
        }

        @Override
        public K firstKey() {
            return sorted.firstKey();
        }

        @Override
        public K lastKey() {
            return sorted.lastKey();
        }

        @Override
        public SortedMap<K, V> subMap(K from, K to) {
            return new OfSortedMap<>(sorted.subMap(from, to), keyType, valueType);
        }

        @Override
        public SortedMap<K, V> headMap(K to) {
            return new OfSortedMap<>(sorted.headMap(to), keyType, valueType);
        }

        @Override
        public SortedMap<K, V> tailMap(K from) {
            return new OfSortedMap<>(sorted.tailMap(from), keyType, valueType);
        }
    }

    static final class OfNavigableMap<K, V>
            extends OfSortedMap<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> navigable;

        OfNavigableMap(NavigableMap<K, V> inner, Class<?> keyType, Class<?> valueType) {
            super(inner, keyType, valueType);
            navigable = inner;
        }

        @Override
        public K lowerKey(K key) {
            return navigable.lowerKey(key);
        }

        @Override
        public K floorKey(K key) {
            return navigable.floorKey(key);
        }

        @Override
        public K ceilingKey(K key) {
            return navigable.ceilingKey(key);
        }

        @Override
        public K higherKey(K key) {
            return navigable.higherKey(key);
        }

        @Override
        public Entry<K, V> lowerEntry(K key) {
            return guard(navigable.lowerEntry(key));
        }

        @Override
        public Entry<K, V> floorEntry(K key) {
            return guard(navigable.floorEntry(key));
        }

        @Override
        public Entry<K, V> ceilingEntry(K key) {
            return guard(navigable.ceilingEntry(key));
        }

        @Override
        public Entry<K, V> higherEntry(K key) {
            return guard(navigable.higherEntry(key));
        }

        @Override
        public Entry<K, V> firstEntry() {
            return guard(navigable.firstEntry());
        }

        @Override
        public Entry<K, V> lastEntry() {
            return guard(navigable.lastEntry());
        }

        @Override
        public Entry<K, V> pollFirstEntry() {
            return writable(navigable).pollFirstEntry();
        }

        @Override
        public Entry<K, V> pollLastEntry() {
            return writable(navigable).pollLastEntry();
        }

        @Override
        public NavigableSet<K> navigableKeySet() {
            return new GuardedViews.OfNavigableSet<>(navigable.navigableKeySet(), keyType);
        }

        @Override
        public NavigableSet<K> descendingKeySet() {
            return new GuardedViews.OfNavigableSet<>(navigable.descendingKeySet(), keyType);
        }

        @Override
        public NavigableMap<K, V> descendingMap() {
            return new OfNavigableMap<>(navigable.descendingMap(), keyType, valueType);
        }

        @Override
        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            return new OfNavigableMap<>(
                    navigable.subMap(from, fromInclusive, to, toInclusive), keyType, valueType);
        }

        @Override
        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            return new OfNavigableMap<>(navigable.headMap(to, inclusive), keyType, valueType);
        }

        @Override
        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            return new OfNavigableMap<>(navigable.tailMap(from, inclusive), keyType, valueType);
        }
    }

    /** An entry set that never lets out an entry through which the map could be changed. */
    private static final class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final OfMap<K, V> map;
        private final Set<Map.Entry<K, V>> inner;

        Entries(OfMap<K, V> map, Set<Map.Entry<K, V>> inner) {
            this.map = map;
            this.inner = inner;
        }

        @Override
        public int size() {
            return inner.size();
        }

        @Override
        public void clear() {
            inner.clear();
        }

        @Override
        public boolean contains(Object other) {
            return other instanceof Map.Entry<?, ?> entry
                    && inner.contains(new AbstractMap.SimpleImmutableEntry<>(entry));
        }

        @Override
        public boolean remove(Object other) {
            return other instanceof Map.Entry<?, ?> entry
                    && inner.remove(new AbstractMap.SimpleImmutableEntry<>(entry));
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            Iterator<Map.Entry<K, V>> cursor = inner.iterator();
            return new Iterator<Map.Entry<K, V>>() {
                @Override
                public boolean hasNext() {
                    return cursor.hasNext();
                }

                @Override
                public Map.Entry<K, V> next() {
                    // Allocated first, so that a denial does not skip an entry.
                    GuardedEntry<K, V> guarded = new GuardedEntry<>(map, null);
                    guarded.inner = cursor.next();
                    return guarded;
                }

                @Override
                public void remove() {
                    cursor.remove();
                }
            };
        }
    }

    private static final class GuardedEntry<K, V> implements Map.Entry<K, V> {
        private final OfMap<K, V> map;
        private Map.Entry<K, V> inner;

        GuardedEntry(OfMap<K, V> map, Map.Entry<K, V> inner) {
            this.map = map;
            this.inner = inner;
        }

        @Override
        public K getKey() {
            return inner.getKey();
        }

        @Override
        public V getValue() {
            return inner.getValue();
        }

        @Override
        public int hashCode() {
            return inner.hashCode();
        }

        @Override
        public String toString() {
            return inner.toString();
        }

        @Override
        public V setValue(V value) {
            return map.writable(inner).setValue(map.vet(value));
        }

        @Override
        public boolean equals(Object other) {
            return MapEntry.equal(inner, other);
        }
    }
}
