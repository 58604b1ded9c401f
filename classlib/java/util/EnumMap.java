package java.util;

import java.io.Serializable;
import takt.internal.Enums;

/** A map from the constants of one enum, in an array indexed by ordinal. */
@SuppressWarnings("unchecked")
public class EnumMap<K extends Enum<K>, V>
        extends AbstractMap<K, V> implements Serializable, Cloneable {
    /** Stands for a null value, since null in a slot means that the key is absent. */
    private static final Object NULL = new Object();

    private final K[] constants;
    private final Class<K> keyType;
    private Object[] slots;
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = keyType;
        constants = Enums.constants(keyType);
        slots = new Object[constants.length];
    }

    public EnumMap(EnumMap<K, ? extends V> source) {
        this(source.keyType);
        slots = source.slots.clone();
        size = source.size;
    }

    public EnumMap(Map<K, ? extends V> source) {
        this(keyTypeOf(source));
        putAll(source);
    }

    private static <K extends Enum<K>> Class<K> keyTypeOf(Map<K, ?> source) {
        if (source instanceof EnumMap) {
            return ((EnumMap<K, ?>) source).keyType;
        }
        if (source.isEmpty()) {
            throw new IllegalArgumentException("Specified map is empty");
        }
        return source.keySet().iterator().next().getDeclaringClass();
    }

    private V unmask(Object slot) {
        return slot == NULL ? null : (V) slot;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean containsKey(Object key) {
        int ordinal = EnumSet.ordinalIn(constants, key);
        return ordinal >= 0 && slots[ordinal] != null;
    }

    @Override
    public V get(Object key) {
        int ordinal = EnumSet.ordinalIn(constants, key);
        return ordinal < 0 ? null : unmask(slots[ordinal]);
    }

    @Override
    public V put(K key, V value) {
        return store(EnumSet.checkedOrdinal(constants, keyType, key), value);
    }

    private V store(int ordinal, V value) {
        Object old = slots[ordinal];
        slots[ordinal] = value == null ? NULL : value;
        if (old == null) {
            size++;
        }
        return unmask(old);
    }

    @Override
    public V remove(Object key) {
        int ordinal = EnumSet.ordinalIn(constants, key);
        return ordinal < 0 ? null : unmask(vacate(ordinal));
    }

    @Override
    final boolean removeKey(Object key) {
        int ordinal = EnumSet.ordinalIn(constants, key);
        return ordinal >= 0 && vacate(ordinal) != null;
    }

    private Object vacate(int ordinal) {
        Object old = slots[ordinal];
        slots[ordinal] = null;
        if (old != null) {
            size--;
        }
        return old;
    }

    @Override
    public void clear() {
        Slots.clear(slots, 0, slots.length);
        size = 0;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entryView();
    }

    @Override
    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = (EnumMap<K, V>) shallowCopy();
        copy.slots = slots.clone();
        return copy;
    }

    @Override
    final Entry<K, V> entryOf(Object key) {
        return containsKey(key) ? new SlotEntry(((K) key).ordinal()) : null;
    }

    @Override
    final int entryCount() {
        return size;
    }

    @Override
    final <T> Iterator<T> cursor(int part) {
        return new Iterator<T>() {
            private int next;
            private int last = -1;

            @Override
            public boolean hasNext() {
                while (next < slots.length && slots[next] == null) {
                    next++;
                }
                return next < slots.length;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Object result = part == KEYS ? constants[next] : part == VALUES
                        ? unmask(slots[next]) : new SlotEntry(next);
                last = next++;
                return (T) result;
            }

            @Override
            public void remove() {
                if (last < 0) {
                    throw new IllegalStateException();
                }
                vacate(last);
                last = -1;
            }
        };
    }

    private final class SlotEntry extends SimpleEntry<K, V> {
        private final int ordinal;

        SlotEntry(int ordinal) {
            super(constants[ordinal], null);
            this.ordinal = ordinal;
        }

        @Override
        public V getValue() {
            return unmask(slots[ordinal]);
        }

        @Override
        public V setValue(V value) {
            if (slots[ordinal] == null) {
                throw new IllegalStateException("Entry was removed");
            }
            return store(ordinal, value);
        }

        @Override
        public String toString() {
            return getKey() + "=" + getValue();
        }
    }
}
