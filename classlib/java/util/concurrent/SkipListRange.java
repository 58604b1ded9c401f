package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.SkipList.Node;
import java.util.function.BiFunction;
import takt.internal.VM;

/**
 * A range of a skip list, in either direction; the whole map is the range without bounds. Links
 * change in a critical region, as a comparator that allocates must not stop that halfway.
 */
class SkipListRange<K, V> extends AbstractMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Serializable {
    private final class Cursor<E> implements Iterator<E> {
        private final BiFunction<K, V, E> view;
        private Node<K, V> node;
        private V value;
        private K last;

        Cursor(BiFunction<K, V, E> view) {
            this.view = view;
            moveTo(nearest(null, true, true));
        }

        private void moveTo(Node<K, V> candidate) {
            Node<K, V> found = candidate;
            V seen = null;
            while (found != null && (seen = found.value) == null) {
                found = after(found);
            }
            node = found;
            value = seen;
        }

        @Override
        public boolean hasNext() {
            return node != null;
        }

        @Override
        public E next() {
            if (node == null) {
                throw new NoSuchElementException();
            }
            K key = node.key;
            E element = view.apply(key, value);
            moveTo(after(node));
            last = key;
            return element;
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException();
            }
            change(last, null, null);
            last = null;
        }
    }

    transient SkipList<K, V> list;

    /** In the list's own order; null where there is no bound. */
    private final K low;

    private final K high;
    private final boolean lowInclusive;
    private final boolean highInclusive;
    private final boolean descending;

    SkipListRange(Comparator<? super K> comparator) {
        this(new SkipList<>(comparator), null, false, null, false, false);
    }

    private SkipListRange(
            SkipList<K, V> list,
            K low,
            boolean lowInclusive,
            K high,
            boolean highInclusive,
            boolean descending) {
        this.list = list;
        this.low = low;
        this.lowInclusive = lowInclusive;
        this.high = high;
        this.highInclusive = highInclusive;
        this.descending = descending;
    }

    private boolean tooLow(Object key, boolean inclusive) {
        return low != null && list.compare(key, low) < (lowInclusive || !inclusive ? 0 : 1);
    }

    private boolean tooHigh(Object key, boolean inclusive) {
        return high != null && list.compare(key, high) > (highInclusive || !inclusive ? 0 : -1);
    }

    private boolean inRange(Object key) {
        Objects.requireNonNull(key);
        return low == null && high == null || !tooLow(key, true) && !tooHigh(key, true);
    }

    private K checkRange(K key) {
        if (!inRange(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return key;
    }

    /** The range's first node from a key on, along the range's order or against it. */
    private Node<K, V> nearest(K key, boolean inclusive, boolean forwards) {
        if (forwards != descending) {
            Node<K, V> node = key == null || tooLow(key, true)
                    ? list.above(low, lowInclusive)
                    : list.above(key, inclusive);
            return node == null || tooHigh(node.key, true) ? null : node;
        }
        Node<K, V> node = key == null || tooHigh(key, true)
                ? list.below(high, highInclusive)
                : list.below(key, inclusive);
        return node == null || tooLow(node.key, true) ? null : node;
    }

    private Node<K, V> after(Node<K, V> node) {
        if (descending || node.value == null) {
            return nearest(node.key, false, true);
        }
        Node<K, V> next = node.next;
        return next == null || high != null && tooHigh(next.key, true) ? null : next;
    }

    private K nearestKey(K key, boolean inclusive, boolean forwards) {
        Node<K, V> node = nearest(key, inclusive, forwards);
        return node == null ? null : node.key;
    }

    private Map.Entry<K, V> nearestEntry(K key, boolean inclusive, boolean forwards) {
        while (true) {
            Node<K, V> node = nearest(key, inclusive, forwards);
            if (node == null) {
                return null;
            }
            V value = node.value;
            if (value != null) {
                return new SimpleImmutableEntry<>(node.key, value);
            }
        }
    }

    @Override
    public V get(Object key) {
        Node<K, V> node = inRange(key) ? list.find(key) : null;
        return node == null ? null : node.value;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    @Override
    public int size() {
        if (low == null && high == null) {
            return list.size;
        }
        int size = 0;
        for (Node<K, V> node = nearest(null, true, true); node != null; node = after(node)) {
            size++;
        }
        return size;
    }

    @Override
    public boolean isEmpty() {
        return nearest(null, true, true) == null;
    }

    final Node<K, V> newNode(K key, V value) {
        return list.newNode(checkRange(key), value);
    }

    private V store(Node<K, V> fresh, boolean overwrite) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            synchronized (list) {
                Node<K, V> node = list.find(fresh.key);
                if (node == null) {
                    list.link(fresh);
                    return null;
                }
                V old = node.value;
                if (overwrite) {
                    node.value = fresh.value;
                }
                return old;
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    /** Returns whether any key was new. */
    final boolean storeAll(List<Node<K, V>> nodes) {
        boolean added = false;
        for (int i = 0; i < nodes.size(); i++) {
            added |= store(nodes.get(i), true) == null;
        }
        return added;
    }

    @Override
    public V put(K key, V value) {
        return store(newNode(key, value), true);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return store(newNode(key, value), false);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> entries) {
        List<Node<K, V>> nodes = new ArrayList<>();
        entries.forEach((key, value) -> nodes.add(newNode(key, value)));
        storeAll(nodes);
    }

    /** Replaces or, with a null value, removes; if {@code expected} is given, only that value. */
    private V change(Object key, Object expected, V value) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            synchronized (list) {
                Node<K, V> node = inRange(key) ? list.find(key) : null;
                if (node == null || expected != null && !expected.equals(node.value)) {
                    return null;
                }
                V old = node.value;
                if (value == null) {
                    list.unlink(node);
                } else {
                    node.value = value;
                }
                return old;
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    @Override
    public V remove(Object key) {
        return change(key, null, null);
    }

    @Override
    public boolean remove(Object key, Object value) {
        return inRange(key) && value != null && change(key, value, null) != null;
    }

    @Override
    public V replace(K key, V value) {
        return change(checkRange(key), null, Objects.requireNonNull(value));
    }

    @Override
    public boolean replace(K key, V oldValue, V newValue) {
        Objects.requireNonNull(oldValue);
        return change(checkRange(key), oldValue, Objects.requireNonNull(newValue)) != null;
    }

    @Override
    public void clear() {
        if (low != null || high != null) {
            keySet().removeIf(key -> true);
            return;
        }
        synchronized (list) {
            list.clear();
        }
    }

    private Map.Entry<K, V> poll(boolean first) {
        synchronized (list) {
            Map.Entry<K, V> entry = nearestEntry(null, true, first);
            if (entry != null) {
                change(entry.getKey(), null, null);
            }
            return entry;
        }
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        return poll(true);
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        return poll(false);
    }

    @Override
    public Map.Entry<K, V> firstEntry() {
        return nearestEntry(null, true, true);
    }

    @Override
    public Map.Entry<K, V> lastEntry() {
        return nearestEntry(null, true, false);
    }

    private K endKey(boolean first) {
        K key = nearestKey(null, true, first);
        if (key == null) {
            throw new NoSuchElementException();
        }
        return key;
    }

    @Override
    public K firstKey() {
        return endKey(true);
    }

    @Override
    public K lastKey() {
        return endKey(false);
    }

    @Override
    public Map.Entry<K, V> lowerEntry(K key) {
        return nearestEntry(Objects.requireNonNull(key), false, false);
    }

    @Override
    public K lowerKey(K key) {
        return nearestKey(Objects.requireNonNull(key), false, false);
    }

    @Override
    public Map.Entry<K, V> floorEntry(K key) {
        return nearestEntry(Objects.requireNonNull(key), true, false);
    }

    @Override
    public K floorKey(K key) {
        return nearestKey(Objects.requireNonNull(key), true, false);
    }

    @Override
    public Map.Entry<K, V> ceilingEntry(K key) {
        return nearestEntry(Objects.requireNonNull(key), true, true);
    }

    @Override
    public K ceilingKey(K key) {
        return nearestKey(Objects.requireNonNull(key), true, true);
    }

    @Override
    public Map.Entry<K, V> higherEntry(K key) {
        return nearestEntry(Objects.requireNonNull(key), false, true);
    }

    @Override
    public K higherKey(K key) {
        return nearestKey(Objects.requireNonNull(key), false, true);
    }

    @Override
    public Comparator<? super K> comparator() {
        return descending ? Collections.reverseOrder(list.comparator) : list.comparator;
    }

    /** Takes bounds in the list's own order; a null one stays as it is. */
    private SkipListRange<K, V> narrow(K from, boolean fromInclusive, K to, boolean toInclusive) {
        if (from != null && tooLow(from, fromInclusive) || to != null && tooHigh(to, toInclusive)) {
            throw new IllegalArgumentException("key out of range");
        }
        K newLow = from != null ? from : low;
        K newHigh = to != null ? to : high;
        if (newLow != null && newHigh != null && list.compare(newLow, newHigh) > 0) {
            throw new IllegalArgumentException("inconsistent range");
        }
        return new SkipListRange<>(
                list,
                newLow,
                from != null ? fromInclusive : lowInclusive,
                newHigh,
                to != null ? toInclusive : highInclusive,
                descending);
    }

    private SkipListRange<K, V> range(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return descending
                ? narrow(to, toInclusive, from, fromInclusive)
                : narrow(from, fromInclusive, to, toInclusive);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(
            K from, boolean fromInclusive, K to, boolean toInclusive) {
        Objects.requireNonNull(from);
        return range(from, fromInclusive, Objects.requireNonNull(to), toInclusive);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return range(null, false, Objects.requireNonNull(to), inclusive);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return range(Objects.requireNonNull(from), inclusive, null, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public ConcurrentNavigableMap<K, V> descendingMap() {
        return new SkipListRange<>(list, low, lowInclusive, high, highInclusive, !descending);
    }

    final Iterator<K> keyIterator() {
        return new Cursor<>((key, value) -> key);
    }

    @Override
    public NavigableSet<K> keySet() {
        return new ConcurrentSkipListSet<>(this, false);
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return keySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().keySet();
    }

    @Override
    public Collection<V> values() {
        return new ValueView<>(this, () -> new Cursor<>((key, value) -> value));
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new EntryView<K, V>(this) {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor<>(SimpleImmutableEntry::new);
            }
        };
    }
}
