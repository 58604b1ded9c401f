package java.util;

/** What a {@link TreeMap} and its ranges have in common: navigation, given a few primitives. */
abstract class TreeNavigation<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    /** The first node, or the last; null if there is none. */
    abstract RedBlackTree.Node<K, V> end(boolean last);

    /** The closest node after a key, or before it; null if there is none. */
    abstract RedBlackTree.Node<K, V> nearest(K key, boolean after, boolean inclusive);

    abstract RedBlackTree.Node<K, V> entryOf(Object key);

    abstract void delete(RedBlackTree.Node<K, V> node);

    /** This map as a range of its tree. */
    abstract TreeRange<K, V> asRange();

    public V remove(Object key) {
        RedBlackTree.Node<K, V> node = entryOf(key);
        if (node == null) {
            return null;
        }
        delete(node);
        return node.value;
    }

    final boolean removeKey(Object key) {
        RedBlackTree.Node<K, V> node = entryOf(key);
        if (node != null) {
            delete(node);
        }
        return node != null;
    }

    public K firstKey() {
        return AbstractQueue.present(end(false)).key;
    }

    public K lastKey() {
        return AbstractQueue.present(end(true)).key;
    }

    public Entry<K, V> firstEntry() {
        return snapshot(end(false));
    }

    public Entry<K, V> lastEntry() {
        return snapshot(end(true));
    }

    public Entry<K, V> pollFirstEntry() {
        return take(end(false));
    }

    public Entry<K, V> pollLastEntry() {
        return take(end(true));
    }

    public Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    public K lowerKey(K key) {
        return keyOf(nearest(key, false, false));
    }

    public Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    public K floorKey(K key) {
        return keyOf(nearest(key, false, true));
    }

    public Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    public K ceilingKey(K key) {
        return keyOf(nearest(key, true, true));
    }

    public Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    public K higherKey(K key) {
        return keyOf(nearest(key, true, false));
    }

    private K keyOf(RedBlackTree.Node<K, V> node) {
        return node == null ? null : node.key;
    }

    private Entry<K, V> snapshot(RedBlackTree.Node<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<>(node.key, node.value);
    }

    private Entry<K, V> take(RedBlackTree.Node<K, V> node) {
        Entry<K, V> entry = snapshot(node);
        if (node != null) {
            delete(node);
        }
        return entry;
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return asRange().narrow(
                new TreeRange.Bound<>(from, fromInclusive), new TreeRange.Bound<>(to, toInclusive));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return asRange().narrow(null, new TreeRange.Bound<>(to, inclusive));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return asRange().narrow(new TreeRange.Bound<>(from, inclusive), null);
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    public NavigableMap<K, V> descendingMap() {
        return asRange().reversed();
    }

    public NavigableSet<K> navigableKeySet() {
        return (NavigableSet<K>) super.keySet();
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public Set<Entry<K, V>> entrySet() {
        return entryView();
    }

    final Set<K> newKeyView() {
        return new TreeKeys<>(this);
    }

    final int viewTraits() {
        return Spliterator.ORDERED;
    }
}
