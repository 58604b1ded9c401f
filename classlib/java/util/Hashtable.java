package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import takt.internal.VM;

/** A hash map without nulls, whose every operation holds its monitor. */
public class Hashtable<K, V>
        extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private Store store;
    private Set<K> keys;
    private Collection<V> values;
    private Set<Entry<K, V>> entries;

    public Hashtable() {
        this(11);
    }

    public Hashtable(int capacity) {
        this(capacity, HashMap.DEFAULT_LOAD);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        store = new Store(Math.max(capacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11));
        putAll(source);
    }

    protected void rehash() {
        store.rehash(2 * store.table.length + 1);
    }

    @Override
    public synchronized int size() {
        return store.size();
    }

    @Override
    public synchronized boolean isEmpty() {
        return store.size() == 0;
    }

    @Override
    public synchronized Enumeration<K> keys() {
        return store.enumeration(AbstractMap.KEYS);
    }

    @Override
    public synchronized Enumeration<V> elements() {
        return store.enumeration(AbstractMap.VALUES);
    }

    public synchronized boolean contains(Object value) {
        return store.containsValue(Objects.requireNonNull(value));
    }

    @Override
    public boolean containsValue(Object value) {
        return contains(value);
    }

    @Override
    public synchronized boolean containsKey(Object key) {
        return store.entryOf(key) != null;
    }

    @Override
    public synchronized V get(Object key) {
        return store.get(key);
    }

    @Override
    public synchronized V put(K key, V value) {
        if (value == null) {
            throw new NullPointerException();
        }
        return store.put(key, value);
    }

    @Override
    public synchronized V remove(Object key) {
        return store.remove(key);
    }

    @Override
    public synchronized void putAll(Map<? extends K, ? extends V> other) {
        Bulk.putAll(this, other, store);
    }

    @Override
    public synchronized void clear() {
        store.clear();
    }

    @Override
    public synchronized Set<K> keySet() {
        if (keys == null) {
            int area = VM.enterAreaOf(this);
            try {
                keys = SynchronizedViews.set(store.keySet(), this);
            } finally {
                VM.leaveArea(area);
            }
        }
        return keys;
    }

    @Override
    public synchronized Collection<V> values() {
        if (values == null) {
            int area = VM.enterAreaOf(this);
            try {
                values = SynchronizedViews.collection(store.values(), this);
            } finally {
                VM.leaveArea(area);
            }
        }
        return values;
    }

    @Override
    public synchronized Set<Entry<K, V>> entrySet() {
        if (entries == null) {
            int area = VM.enterAreaOf(this);
            try {
                entries = SynchronizedViews.set(store.entrySet(), this);
            } finally {
                VM.leaveArea(area);
            }
        }
        return entries;
    }

    @Override
    public synchronized V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    /** Unlike the iterators, this starts at the first bucket, as it does on OpenJDK. */
    @Override
    public synchronized void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = store.modCount;
        for (ChainedMap.Node<K, V> first : store.table) {
            for (ChainedMap.Node<K, V> node = first; node != null; node = node.next) {
                action.accept(node.key, node.value);
                if (store.modCount != expected) {
                    throw new ConcurrentModificationException();
                }
            }
        }
    }

    @Override
    public synchronized void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        store.replaceAll(function);
    }

    @Override
    public synchronized V putIfAbsent(K key, V value) {
        return store.putIfAbsent(key, Objects.requireNonNull(value));
    }

    @Override
    public synchronized boolean remove(Object key, Object value) {
        return store.remove(key, Objects.requireNonNull(value));
    }

    @Override
    public synchronized boolean replace(K key, V expected, V value) {
        return store.replace(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
    }

    @Override
    public synchronized V replace(K key, V value) {
        return store.replace(key, Objects.requireNonNull(value));
    }

    @Override
    public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (same, old) -> old != null ? old : function.apply(same));
    }

    @Override
    public synchronized V computeIfPresent(
            K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (same, old) -> old == null ? null : function.apply(same, old));
    }

    @Override
    public synchronized V merge(
            K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (same, old) -> old == null ? value : function.apply(old, value));
    }

    @Override
    public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int expected = store.modCount;
        V value = function.apply(key, store.get(key));
        if (store.modCount != expected) {
            throw new ConcurrentModificationException();
        }
        if (value == null) {
            store.remove(key);
        } else {
            store.put(key, value);
        }
        return value;
    }

    @Override
    public synchronized boolean equals(Object other) {
        return other == this || store.equals(other);
    }

    @Override
    public synchronized int hashCode() {
        int hash = 0;
        for (Entry<K, V> entry : store.entrySet()) {
            // A table may hold itself, and then counts as 0.
            hash += (entry.getKey() == this ? 0 : entry.getKey().hashCode())
                    ^ (entry.getValue() == this ? 0 : entry.getValue().hashCode());
        }
        return hash;
    }

    @Override
    public synchronized String toString() {
        return AbstractMap.describe(this);
    }

    @Override
    @SuppressWarnings("unchecked")
    public synchronized Object clone() {
        try {
            Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
            copy.store = copy.new Store(1, store.loadFactor);
            copy.store.copyLayout(store);
            copy.keys = null;
            copy.values = null;
            copy.entries = null;
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private final class Store extends ChainedMap<K, V> {
        Store(int length, float loadFactor) {
            super(length, loadFactor);
        }

        @Override
        int hash(Object key) {
            return key.hashCode() & Integer.MAX_VALUE;
        }

        @Override
        void grow() {
            Hashtable.this.rehash();
        }

        @Override
        Node<K, V> newNode(K key) {
            return new NonNullNode<>(key);
        }
    }

    private static final class NonNullNode<K, V> extends ChainedMap.Node<K, V> {
        NonNullNode(K key) {
            this.key = key;
        }

        @Override
        public V setValue(V replacement) {
            return super.setValue(Objects.requireNonNull(replacement));
        }
    }
}
