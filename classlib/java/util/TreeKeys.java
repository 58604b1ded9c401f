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

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean isEmpty() {
        return map.isEmpty();
    }

    @Override
    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    @Override
    public boolean remove(Object element) {
        return map.removeKey(element);
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return map.cursor(AbstractMap.KEYS);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return map.asRange().reversed().cursor(AbstractMap.KEYS);
    }

    @Override
    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    @Override
    public E first() {
        return map.firstKey();
    }

    @Override
    public E last() {
        return map.lastKey();
    }

    @Override
    public E lower(E element) {
        return map.lowerKey(element);
    }

    @Override
    public E floor(E element) {
        return map.floorKey(element);
    }

    @Override
    public E ceiling(E element) {
        return map.ceilingKey(element);
    }

    @Override
    public E higher(E element) {
        return map.higherKey(element);
    }

    @Override
    public E pollFirst() {
        return take(map, false);
    }

    @Override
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

    @Override
    public NavigableSet<E> descendingSet() {
        return over(map.descendingMap());
    }

    @Override
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return over(map.subMap(from, fromInclusive, to, toInclusive));
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return over(map.headMap(to, inclusive));
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return over(map.tailMap(from, inclusive));
    }

    @Override
    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    final Runnable checkpoint(int additions) {
        return map.checkpoint(additions);
    }
}
