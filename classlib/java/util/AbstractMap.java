package java.util;

import java.io.Serializable;
import takt.internal.VM;

/**
 * The operations of a map in terms of its entry set. The maps of this package share their views
 * ({@link MapViews}), which reach them through the package-private methods at the end.
 */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    /** The parts of its entries that a map's cursor can yield. */
    static final int KEYS = 0;
    static final int VALUES = 1;
    static final int ENTRIES = 2;

    private Set<K> keys;
    private Collection<V> values;
    private Set<Entry<K, V>> entries;

    protected AbstractMap() {}

    @Override
    public abstract Set<Entry<K, V>> entrySet();

    @Override
    public int size() {
        return entrySet().size();
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean containsValue(Object value) {
        for (Iterator<V> cursor = cursor(VALUES); cursor.hasNext();) {
            if (sameValue(value, cursor.next())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean containsKey(Object key) {
        return entryOf(key) != null;
    }

    @Override
    public V get(Object key) {
        Entry<K, V> entry = entryOf(key);
        return entry == null ? null : entry.getValue();
    }

    @Override
    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V remove(Object key) {
        for (Iterator<Entry<K, V>> cursor = entrySet().iterator(); cursor.hasNext();) {
            Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) {
                V old = entry.getValue();
                cursor.remove();
                return old;
            }
        }
        return null;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        Bulk.putAll(this, other, this);
    }

    @Override
    public void clear() {
        entrySet().clear();
    }

    @Override
    public Set<K> keySet() {
        if (keys == null) {
            if (!VM.allocatesBeside(this)) {
                return newKeyView();
            }
            keys = newKeyView();
        }
        return keys;
    }

    @Override
    public Collection<V> values() {
        if (values == null) {
            if (!VM.allocatesBeside(this)) {
                return new MapViews.Values<>(this);
            }
            values = new MapViews.Values<>(this);
        }
        return values;
    }

    @Override
    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Map<?, ?> that) || that.size() != size()) {
            return false;
        }
        try {
            for (Entry<K, V> entry : entrySet()) {
                V value = entry.getValue();
                Object theirs = that.get(entry.getKey());
                if (value == null ? theirs != null || !that.containsKey(entry.getKey())
                        : !value.equals(theirs)) {
                    return false;
                }
            }
            return true;
        } catch (ClassCastException | NullPointerException foreignKey) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (Entry<K, V> entry : entrySet()) {
            hash += entry.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return describe(this);
    }

    static String describe(Map<?, ?> map) {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            Object value = entry.getValue();
            text.append(separator).append(key == map ? "(this Map)" : key);
            text.append('=').append(value == map ? "(this Map)" : value);
            separator = ", ";
        }
        return text.append('}').toString();
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        AbstractMap<?, ?> copy = (AbstractMap<?, ?>) super.clone();
        copy.forgetViews();
        return copy;
    }

    /** A shallow copy of a map that is known to be cloneable. */
    final Object shallowCopy() {
        try {
            AbstractMap<?, ?> copy = (AbstractMap<?, ?>) super.clone();
            copy.forgetViews();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private void forgetViews() {
        keys = null;
        values = null;
        entries = null;
    }

    Set<K> newKeyView() {
        return new MapViews.Keys<>(this);
    }

    /** The entry set of a map that overrides {@link #cursor} and {@link #entryOf}. */
    final Set<Entry<K, V>> entryView() {
        if (entries == null) {
            if (!VM.allocatesBeside(this)) {
                return new MapViews.Entries<>(this);
            }
            entries = new MapViews.Entries<>(this);
        }
        return entries;
    }

    /** An iterator over one part of the entries; the caller picks the {@code T} that fits it. */
    @SuppressWarnings("unchecked")
    <T> Iterator<T> cursor(int part) {
        Iterator<Entry<K, V>> source = entrySet().iterator();
        return new Iterator<T>() {
            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public T next() {
                return (T) (part == KEYS ? source.next().getKey() : source.next().getValue());
            }

            @Override
            public void remove() {
                source.remove();
            }
        };
    }

    Entry<K, V> entryOf(Object key) {
        for (Entry<K, V> entry : entrySet()) {
            if (Objects.equals(key, entry.getKey())) {
                return entry;
            }
        }
        return null;
    }

    boolean removeKey(Object key) {
        for (Iterator<K> cursor = cursor(KEYS); cursor.hasNext();) {
            if (Objects.equals(key, cursor.next())) {
                cursor.remove();
                return true;
            }
        }
        return false;
    }

    /** The size as the views report it, which a subclass may build its own {@code size} on. */
    int entryCount() {
        return size();
    }

    boolean sameValue(Object wanted, Object present) {
        return wanted == present || wanted != null && wanted.equals(present);
    }

    /** The spliterator characteristics that all views of this map have. */
    int viewTraits() {
        return 0;
    }

    /** See {@link AbstractCollection#checkpoint}. */
    Runnable checkpoint(int additions) {
        return null;
    }

    public static class SimpleEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private V value;

        public SimpleEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleEntry(Entry<? extends K, ? extends V> source) {
            this(source.getKey(), source.getValue());
        }

        @Override
        public K getKey() {
            return key;
        }

        @Override
        public V getValue() {
            return value;
        }

        @Override
        public V setValue(V replacement) {
            V old = value;
            value = replacement;
            return old;
        }

        @Override
        public boolean equals(Object other) {
            return MapEntry.equal(this, other);
        }

        @Override
        public int hashCode() {
            return MapEntry.hash(this);
        }

        @Override
        public String toString() {
            return key + "=" + value;
        }
    }

    public static class SimpleImmutableEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private final V value;

        public SimpleImmutableEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleImmutableEntry(Entry<? extends K, ? extends V> source) {
            this(source.getKey(), source.getValue());
        }

        @Override
        public K getKey() {
            return key;
        }

        @Override
        public V getValue() {
            return value;
        }

        @Override
        public V setValue(V replacement) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean equals(Object other) {
            return MapEntry.equal(this, other);
        }

        @Override
        public int hashCode() {
            return MapEntry.hash(this);
        }

        @Override
        public String toString() {
            return key + "=" + value;
        }
    }
}
