package java.util;

/** The keys of a tree map or of a range of one, as a set that cannot add. */
class TreeKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    TreeNavigation<E, ?> map;

    TreeKeys(NavigableMap<E, ?> map) {
        this.map = (TreeNavigation<E, ?>) map;
    }

    /** A set of the same kind as this one over another range. */
    NavigableSet<E> over(NavigableMap<E, ?> range) {
        return new TreeKeys<>(range);
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    public boolean remove(Object element) {
        return map.removeKey(element);
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.cursor(AbstractMap.KEYS);
    }

    public Iterator<E> descendingIterator() {
        return map.asRange().reversed().cursor(AbstractMap.KEYS);
    }

    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    public E first() {
        return map.firstKey();
    }

    public E last() {
        return map.lastKey();
    }

    public E lower(E element) {
        return map.lowerKey(element);
    }

    public E floor(E element) {
        return map.floorKey(element);
    }

    public E ceiling(E element) {
        return map.ceilingKey(element);
    }

    public E higher(E element) {
        return map.higherKey(element);
    }

    public E pollFirst() {
        return take(map, false);
    }

    public E pollLast() {
        return take(map, true);
    }

    private <V> E take(TreeNavigation<E, V> from, boolean last) {
        RedBlackTree.Node<E, V> node = from.end(last);
        if (node == null) {
            return null;
        }
        from.delete(node);
        return node.key;
    }

    public NavigableSet<E> descendingSet() {
        return over(map.descendingMap());
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return over(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return over(map.headMap(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return over(map.tailMap(from, inclusive));
    }

    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    final Runnable checkpoint(int additions) {
        return map.checkpoint(additions);
    }
}
