package java.util;

import java.util.function.BiFunction;

/** The map of {@link Map#of}: an immutable set of keys, and the values in the same order. */
@SuppressWarnings("unchecked")
final class ImmutableMap<K, V> extends FixedMap<K, V> {
    private static final Map<?, ?> EMPTY = new ImmutableMap<>(Slots.NONE, Slots.NONE);

    private final ImmutableSet<K> keys;
    private final Object[] values;

    private ImmutableMap(Object[] keys, Object[] values) {
        for (Object value : values) {
            Objects.requireNonNull(value);
        }
        this.keys = new ImmutableSet<>(keys, "key");
        this.values = values;
    }

    static <K, V> Map<K, V> empty() {
        return (Map<K, V>) EMPTY;
    }

    /** From a key, its value, the next key and so on. */
    static <K, V> Map<K, V> ofPairs(Object... pairs) {
        Object[] keys = new Object[pairs.length / 2];
        Object[] values = new Object[keys.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = pairs[2 * i];
            values[i] = pairs[2 * i + 1];
        }
        return new ImmutableMap<>(keys, values);
    }

    static <K, V> Map<K, V> fromEntries(Object[] entries) {
        Object[] pairs = new Object[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            Entry<?, ?> entry = (Entry<?, ?>) entries[i];
            pairs[2 * i] = entry.getKey();
            pairs[2 * i + 1] = entry.getValue();
        }
        return entries.length == 0 ? empty() : ofPairs(pairs);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean containsKey(Object key) {
        return keys.indexOf(key) >= 0;
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    @Override
    public V get(Object key) {
        int index = keys.indexOf(key);
        return index < 0 ? null : (V) values[index];
    }

    @Override
    public Set<K> keySet() {
        return keys;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entryView();
    }

    @Override
    Entry<K, V> entryOf(Object key) {
        int index = keys.indexOf(key);
        return index < 0 ? null : entryAt(index);
    }

    private Entry<K, V> entryAt(int index) {
        return new SimpleImmutableEntry<>((K) keys.elements[index], (V) values[index]);
    }

    @Override
    <T> Iterator<T> cursor(int part) {
        return new CountedCursor<>(values.length, index -> (T) (part == ENTRIES ? entryAt(index)
                : part == KEYS ? keys.elements[index] : values[index]));
    }

    @Override
    public V remove(Object key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }
}
