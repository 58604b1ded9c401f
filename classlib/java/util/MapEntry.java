package java.util;

/** An entry that a map keeps, and the rules of equality that all entries share. */
class MapEntry<K, V> implements Map.Entry<K, V> {
    K key;
    V value;

    @Override
    public K getKey() {
        return key;
    }

    @Override
    public final V getValue() {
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
        return equal(this, other);
    }

    @Override
    public int hashCode() {
        return hash(this);
    }

    @Override
    public final String toString() {
        return getKey() + "=" + value;
    }

    static boolean equal(Map.Entry<?, ?> entry, Object other) {
        return other instanceof Map.Entry<?, ?> that
                && Objects.equals(entry.getKey(), that.getKey())
                && Objects.equals(entry.getValue(), that.getValue());
    }

    static int hash(Map.Entry<?, ?> entry) {
        return Objects.hashCode(entry.getKey()) ^ Objects.hashCode(entry.getValue());
    }
}
