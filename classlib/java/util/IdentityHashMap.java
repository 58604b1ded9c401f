package java.util;

import java.io.Serializable;

/** A hash map that compares keys and values with {@code ==}. */
public class IdentityHashMap<K, V>
        extends ChainedMap<K, V> implements Map<K, V>, Serializable, Cloneable {
    public IdentityHashMap() {
        this(8);
    }

    public IdentityHashMap(int expectedSize) {
        super(checkedLength(expectedSize), 1);
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        this(source.size());
        putAll(source);
    }

    private static int checkedLength(int expectedSize) {
        if (expectedSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        }
        return HashMap.lengthFor(expectedSize);
    }

    @Override
    final int hash(Object key) {
        int hash = System.identityHashCode(key);
        return (hash ^ (hash >>> 16)) & Integer.MAX_VALUE;
    }

    @Override
    final boolean sameKey(Object wanted, Object present) {
        return wanted == present;
    }

    @Override
    final boolean sameValue(Object wanted, Object present) {
        return wanted == present;
    }

    @Override
    final Node<K, V> newNode(K key) {
        return new IdentityNode<>(key);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Map<?, ?> that && entrySet().equals(that.entrySet());
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) shallowCopy();
        copy.copyLayout(this);
        return copy;
    }

    @Override
    final Set<K> newKeyView() {
        return new IdentityKeys<>(this);
    }

    private static final class IdentityKeys<K> extends MapViews.Keys<K> {
        IdentityKeys(AbstractMap<K, ?> map) {
            super(map);
        }

        @Override
        public boolean removeAll(Collection<?> other) {
            return removeMatching(other::contains);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (K key : this) {
                hash += System.identityHashCode(key);
            }
            return hash;
        }
    }

    private static final class IdentityNode<K, V> extends Node<K, V> {
        IdentityNode(K key) {
            this.key = key;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Entry<?, ?> that && that.getKey() == key
                    && that.getValue() == value;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(key) ^ System.identityHashCode(value);
        }
    }
}
