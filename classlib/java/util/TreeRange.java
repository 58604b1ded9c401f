package java.util;

import java.io.Serializable;

/** A view of the keys of a {@link TreeMap} between two bounds, in either direction. */
final class TreeRange<K, V> extends TreeNavigation<K, V> implements Serializable {
    private final TreeMap<K, V> map;

    /** The bounds in the map's own order; null where there is none. */
    private final Bound<K> low;
    private final Bound<K> high;
    private final boolean descending;

    /** The size as last counted, or -1; it holds until the map changes. */
    private int countedSize = -1;
    private int countedAt;

    TreeRange(TreeMap<K, V> map, Bound<K> low, Bound<K> high, boolean descending) {
        this.map = map;
        this.low = low;
        this.high = high;
        this.descending = descending;
    }

    /** A part of this range. The bounds are in this range's order; null keeps the present one. */
    TreeRange<K, V> narrow(Bound<K> from, Bound<K> to) {
        checkBound(from, "fromKey");
        checkBound(to, "toKey");
        Bound<K> lower = descending ? to : from;
        Bound<K> upper = descending ? from : to;
        lower = lower != null ? lower : low;
        upper = upper != null ? upper : high;
        // A lone bound is compared with itself, to refuse a key of the wrong kind at once.
        if (map.compare((lower != null ? lower : upper).key, (upper != null ? upper : lower).key)
                > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return new TreeRange<>(map, lower, upper, descending);
    }

    private void checkBound(Bound<K> bound, String name) {
        if (bound != null
                && (beyond(bound.key, false, !bound.inclusive)
                        || beyond(bound.key, true, !bound.inclusive))) {
            throw new IllegalArgumentException(name + " out of range");
        }
    }

    TreeRange<K, V> reversed() {
        return new TreeRange<>(map, low, high, !descending);
    }

    /** Whether a key lies outside the upper or the lower bound, which {@code closed} includes. */
    private boolean beyond(Object key, boolean upper, boolean closed) {
        Bound<K> bound = upper ? high : low;
        if (bound == null) {
            return false;
        }
        int side = map.compare(key, bound.key);
        return side == 0 ? !closed && !bound.inclusive : (side > 0) == upper;
    }

    private boolean covers(Object key) {
        return !beyond(key, false, false) && !beyond(key, true, false);
    }

    private RedBlackTree.Node<K, V> unlessBeyond(RedBlackTree.Node<K, V> node, boolean upper) {
        return node == null || beyond(node.key, upper, false) ? null : node;
    }

    @Override
    RedBlackTree.Node<K, V> end(boolean last) {
        boolean upper = last != descending;
        Bound<K> bound = upper ? high : low;
        return unlessBeyond(
                bound == null ? map.end(upper) : map.nearest(bound.key, !upper, bound.inclusive),
                !upper);
    }

    @Override
    RedBlackTree.Node<K, V> nearest(K key, boolean after, boolean inclusive) {
        boolean upwards = after != descending;
        if (beyond(key, !upwards, false)) {
            return end(!after);
        }
        return unlessBeyond(map.nearest(key, upwards, inclusive), upwards);
    }

    @Override
    RedBlackTree.Node<K, V> entryOf(Object key) {
        return covers(key) ? map.entryOf(key) : null;
    }

    @Override
    void delete(RedBlackTree.Node<K, V> node) {
        map.delete(node);
    }

    @Override
    TreeRange<K, V> asRange() {
        return this;
    }

    @Override
    <T> Iterator<T> cursor(int part) {
        return map.cursor(part, end(false), end(true), !descending);
    }

    @Override
    Runnable checkpoint(int additions) {
        Runnable rewind = map.checkpoint(additions);
        return () -> {
            rewind.run();
            countedSize = -1;
        };
    }

    @Override
    public Comparator<? super K> comparator() {
        return descending ? Collections.reverseOrder(map.comparator()) : map.comparator();
    }

    @Override
    public V put(K key, V value) {
        if (!covers(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return map.put(key, value);
    }

    @Override
    public boolean isEmpty() {
        return end(false) == null;
    }

    @Override
    public int size() {
        if (low == null && high == null) {
            return map.size();
        }
        if (countedSize < 0 || countedAt != map.modCount) {
            int count = 0;
            for (Iterator<K> keys = cursor(KEYS); keys.hasNext(); keys.next()) {
                count++;
            }
            countedSize = count;
            countedAt = map.modCount;
        }
        return countedSize;
    }

    @Override
    public void clear() {
        for (Iterator<K> keys = cursor(KEYS); keys.hasNext();) {
            keys.next();
            keys.remove();
        }
    }

    static final class Bound<K> {
        final K key;
        final boolean inclusive;

        Bound(K key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }
}
