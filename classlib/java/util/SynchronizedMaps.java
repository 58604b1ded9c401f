package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The maps that go with {@link SynchronizedViews}. */
final class SynchronizedMaps {
    private SynchronizedMaps() {}

    static class OfMap<K, V> implements Map<K, V>, Serializable {
        private final Map<K, V> inner;
        final Object lock;

        OfMap(Map<K, V> inner, Object lock) {
            this.inner = Objects.requireNonNull(inner);
            this.lock = lock != null ? lock : this;
        }

        @Override
        public int size() {
            synchronized (lock) {
                return inner.size();
            }
        }

        @Override
        public boolean isEmpty() {
            synchronized (lock) {
                return inner.isEmpty();
            }
        }

        @Override
        public boolean containsKey(Object key) {
            synchronized (lock) {
                return inner.containsKey(key);
            }
        }

        @Override
        public boolean containsValue(Object value) {
            synchronized (lock) {
                return inner.containsValue(value);
            }
        }

        @Override
        public V get(Object key) {
            synchronized (lock) {
                return inner.get(key);
            }
        }

        @Override
        public V getOrDefault(Object key, V fallback) {
            synchronized (lock) {
                return inner.getOrDefault(key, fallback);
            }
        }

        @Override
        public void forEach(BiConsumer<? super K, ? super V> action) {
            synchronized (lock) {
                inner.forEach(action);
            }
        }

        @Override
        public int hashCode() {
            synchronized (lock) {
                return inner.hashCode();
            }
        }

        @Override
        public String toString() {
            synchronized (lock) {
                return inner.toString();
            }
        }

        @Override
        public boolean equals(Object other) {
            synchronized (lock) {
                return other == this || inner.equals(other);
            }
        }

        @Override
        public V put(K key, V value) {
            synchronized (lock) {
                return inner.put(key, value);
            }
        }

        @Override
        public void putAll(Map<? extends K, ? extends V> other) {
            synchronized (lock) {
                inner.putAll(other);
            }
        }

        @Override
        public V putIfAbsent(K key, V value) {
            synchronized (lock) {
                return inner.putIfAbsent(key, value);
            }
        }

        @Override
        public V replace(K key, V value) {
            synchronized (lock) {
                return inner.replace(key, value);
            }
        }

        @Override
        public boolean replace(K key, V expected, V value) {
            synchronized (lock) {
                return inner.replace(key, expected, value);
            }
        }

        @Override
        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            synchronized (lock) {
                inner.replaceAll(function);
            }
        }

        @Override
        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            synchronized (lock) {
                return inner.computeIfAbsent(key, function);
            }
        }

        @Override
        public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            synchronized (lock) {
                return inner.computeIfPresent(key, function);
            }
        }

        @Override
        public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            synchronized (lock) {
                return inner.compute(key, function);
            }
        }

        @Override
        public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            synchronized (lock) {
                return inner.merge(key, value, function);
            }
        }

        @Override
        public V remove(Object key) {
            synchronized (lock) {
                return inner.remove(key);
            }
        }

        @Override
        public boolean remove(Object key, Object value) {
            synchronized (lock) {
                return inner.remove(key, value);
            }
        }

        @Override
        public void clear() {
            synchronized (lock) {
                inner.clear();
            }
        }

        @Override
        public Set<K> keySet() {
            synchronized (lock) {
                return SynchronizedViews.set(inner.keySet(), lock);
            }
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            synchronized (lock) {
                return SynchronizedViews.set(inner.entrySet(), lock);
            }
        }

        @Override
        public Collection<V> values() {
            synchronized (lock) {
                return SynchronizedViews.collection(inner.values(), lock);
            }
        }
    }

    static class OfSortedMap<K, V> extends OfMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        OfSortedMap(SortedMap<K, V> inner, Object lock) {
            super(inner, lock);
            sorted = inner;
        }

        @Override
        public Comparator<? super K> comparator() {
            synchronized (lock) {
                return sorted.comparator();
            }
        }

        @Override
        public K firstKey() {
            synchronized (lock) {
                return sorted.firstKey();
            }
        }

        @Override
        public K lastKey() {
            synchronized (lock) {
                return sorted.lastKey();
            }
        }

        @Override
        public SortedMap<K, V> subMap(K from, K to) {
            synchronized (lock) {
                return new OfSortedMap<>(sorted.subMap(from, to), lock);
            }
        }

        @Override
        public SortedMap<K, V> headMap(K to) {
            synchronized (lock) {
                return new OfSortedMap<>(sorted.headMap(to), lock);
            }
        }

        @Override
        public SortedMap<K, V> tailMap(K from) {
            synchronized (lock) {
                return new OfSortedMap<>(sorted.tailMap(from), lock);
            }
        }
    }

    static final class OfNavigableMap<K, V>
            extends OfSortedMap<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> navigable;

        OfNavigableMap(NavigableMap<K, V> inner, Object lock) {
            super(inner, lock);
            navigable = inner;
        }

        @Override
        public K lowerKey(K key) {
            synchronized (lock) {
                return navigable.lowerKey(key);
            }
        }

        @Override
        public K floorKey(K key) {
            synchronized (lock) {
                return navigable.floorKey(key);
            }
        }

        @Override
        public K ceilingKey(K key) {
            synchronized (lock) {
                return navigable.ceilingKey(key);
            }
        }

        @Override
        public K higherKey(K key) {
            synchronized (lock) {
                return navigable.higherKey(key);
            }
        }

        @Override
        public Entry<K, V> lowerEntry(K key) {
            synchronized (lock) {
                return navigable.lowerEntry(key);
            }
        }

        @Override
        public Entry<K, V> floorEntry(K key) {
            synchronized (lock) {
                return navigable.floorEntry(key);
            }
        }

        @Override
        public Entry<K, V> ceilingEntry(K key) {
            synchronized (lock) {
                return navigable.ceilingEntry(key);
            }
        }

        @Override
        public Entry<K, V> higherEntry(K key) {
            synchronized (lock) {
                return navigable.higherEntry(key);
            }
        }

        @Override
        public Entry<K, V> firstEntry() {
            synchronized (lock) {
                return navigable.firstEntry();
            }
        }

        @Override
        public Entry<K, V> lastEntry() {
            synchronized (lock) {
                return navigable.lastEntry();
            }
        }

        @Override
        public Entry<K, V> pollFirstEntry() {
            synchronized (lock) {
                return navigable.pollFirstEntry();
            }
        }

        @Override
        public Entry<K, V> pollLastEntry() {
            synchronized (lock) {
                return navigable.pollLastEntry();
            }
        }

        @Override
        public Set<K> keySet() {
            return navigableKeySet();
        }

        @Override
        public NavigableSet<K> navigableKeySet() {
            synchronized (lock) {
                return new SynchronizedViews.OfNavigableSet<>(navigable.navigableKeySet(), lock);
            }
        }

        @Override
        public NavigableSet<K> descendingKeySet() {
            synchronized (lock) {
                return new SynchronizedViews.OfNavigableSet<>(navigable.descendingKeySet(), lock);
            }
        }

        @Override
        public NavigableMap<K, V> descendingMap() {
            synchronized (lock) {
                return new OfNavigableMap<>(navigable.descendingMap(), lock);
            }
        }

        @Override
        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            synchronized (lock) {
                return new OfNavigableMap<>(
                        navigable.subMap(from, fromInclusive, to, toInclusive), lock);
            }
        }

        @Override
        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            synchronized (lock) {
                return new OfNavigableMap<>(navigable.headMap(to, inclusive), lock);
            }
        }

        @Override
        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            synchronized (lock) {
                return new OfNavigableMap<>(navigable.tailMap(from, inclusive), lock);
            }
        }
    }
}
