package java.util;

/** What a {@link TreeMap} and its ranges have in common: navigation, given a few primitives. */
abstract class TreeNavigation<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    /** The first node, or the last; null if there is none. */
    abstract RedBlackTree.Node<K, V> end(boolean last);

    /** The closest node after a key, or before it; null if there is none. */
    abstract RedBlackTree.Node<K, V> nearest(K key, boolean after, boolean inclusive);

    @Override
    abstract RedBlackTree.Node<K, V> entryOf(Object key);

    abstract void delete(RedBlackTree.Node<K, V> node);

    /** This map as a range of its tree. */
    abstract TreeRange<K, V> asRange();

    @Override
    public V remove(Object key) {
        RedBlackTree.Node<K, V> node = entryOf(key);
        if (node == null) {
            return null;
        }
        delete(node);
        return node.value;
    }

    @Override
    final boolean removeKey(Object key) {
        RedBlackTree.Node<K, V> node = entryOf(key);
        if (node != null) {
            delete(node);
        }
        return node != null;
    }

    @Override
    public K firstKey() {
        return AbstractQueue.present(end(false)).key;
    }

    @Override
    public K lastKey() {
        return AbstractQueue.present(end(true)).key;
    }

    @Override
    public Entry<K, V> firstEntry() {
        return snapshot(end(false));
    }

    @Override
    public Entry<K, V> lastEntry() {
        return snapshot(end(true));
    }

    @Override
    public Entry<K, V> pollFirstEntry() {
        return take(end(false));
    }

    @Override
    public Entry<K, V> pollLastEntry() {
        return take(end(true));
    }

    @Override
    public Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    @Override
    public K lowerKey(K key) {
        return keyOf(nearest(key, false, false));
    }

    @Override
    public Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    @Override
    public K floorKey(K key) {
        return keyOf(nearest(key, false, true));
    }

    @Override
    public Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    @Override
    public K ceilingKey(K key) {
        return keyOf(nearest(key, true, true));
    }

    @Override
    public Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    @Override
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

    @Override
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return asRange().narrow(
                new TreeRange.Bound<>(from, fromInclusive), new TreeRange.Bound<>(to, toInclusive));
    }

    @Override
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return asRange().narrow(null, new TreeRange.Bound<>(to, inclusive));
    }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return asRange().narrow(new TreeRange.Bound<>(from, inclusive), null);
    }

    @Override
    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public NavigableMap<K, V> descendingMap() {
        return asRange().reversed();
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return (NavigableSet<K>) super.keySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entryView();
    }

    @Override
    final Set<K> newKeyView() {
        return new TreeKeys<>(this);
    }

    @Override
    final int viewTraits() {
        return Spliterator.ORDERED;
    }
}
