package java.util;

/** An entry that a map keeps, and the rules of equality that all entries share. */
class MapEntry<K, V> implements Map.Entry<K, V> {
    K key;
    V value;

    public K getKey() {
        return key;
    }

    public final V getValue() {
        return value;
    }

    public V setValue(V replacement) {
        V old = value;
        value = replacement;
        return old;
    }

    public boolean equals(Object other) {
        return equal(this, other);
    }

    public int hashCode() {
        return hash(this);
    }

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
