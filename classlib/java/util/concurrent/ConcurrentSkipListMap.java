package java.util.concurrent;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;

/** A sorted map whose readers never wait, and whose writers take one short lock. */
public class ConcurrentSkipListMap<K, V> extends SkipListRange<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    public ConcurrentSkipListMap() {
        super(null);
    }

    public ConcurrentSkipListMap(Comparator<? super K> comparator) {
        super(comparator);
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> entries) {
        super(null);
        putAll(entries);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> entries) {
        super(entries.comparator());
        putAll(entries);
    }

    @Override
    @SuppressWarnings("unchecked")
    public ConcurrentSkipListMap<K, V> clone() {
        try {
            ConcurrentSkipListMap<K, V> copy = (ConcurrentSkipListMap<K, V>) super.clone();
            copy.list = new SkipList<>(list.comparator);
            copy.putAll(this);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
