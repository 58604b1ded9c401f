package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;

/** A sorted concurrent set: the keys of a skip list, or of a range of one. */
public class ConcurrentSkipListSet<E> extends ViewSet<E>
        implements NavigableSet<E>, Cloneable, Serializable {
    private SkipListRange<E, Object> map;

    /** False in the key set of a map. */
    private final boolean addable;

    public ConcurrentSkipListSet() {
        this((Comparator<? super E>) null);
    }

    public ConcurrentSkipListSet(Comparator<? super E> comparator) {
        this(new SkipListRange<E, Object>(comparator), true);
    }

    public ConcurrentSkipListSet(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public ConcurrentSkipListSet(SortedSet<E> elements) {
        this(elements.comparator());
        addAll(elements);
    }

    @SuppressWarnings("unchecked")
    ConcurrentSkipListSet(ConcurrentNavigableMap<E, ?> map, boolean addable) {
        this.map = (SkipListRange<E, Object>) map;
        this.addable = addable;
    }

    private NavigableSet<E> keysOf(ConcurrentNavigableMap<E, ?> range) {
        return new ConcurrentSkipListSet<>(range, addable);
    }

    private Object valueToAdd() {
        if (!addable) {
            throw new UnsupportedOperationException();
        }
        return Boolean.TRUE;
    }

    private static <E> E keyOf(Map.Entry<E, ?> entry) {
        return entry == null ? null : entry.getKey();
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        List<SkipList.Node<E, Object>> nodes = new ArrayList<>();
        for (E element : elements) {
            nodes.add(map.newNode(element, valueToAdd()));
        }
        return map.storeAll(nodes);
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public boolean add(E element) {
        return map.putIfAbsent(element, valueToAdd()) == null;
    }

    @Override
    public boolean remove(Object element) {
        return map.remove(element) != null;
    }

    @Override
    public boolean contains(Object element) {
        return map.containsKey(element);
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
    public Iterator<E> iterator() {
        return map.keyIterator();
    }

    @Override
    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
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
    public E pollFirst() {
        return keyOf(map.pollFirstEntry());
    }

    @Override
    public E pollLast() {
        return keyOf(map.pollLastEntry());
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
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return keysOf(map.subMap(from, fromInclusive, to, toInclusive));
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return keysOf(map.headMap(to, inclusive));
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return keysOf(map.tailMap(from, inclusive));
    }

    @Override
    public NavigableSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public NavigableSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public NavigableSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return keysOf(map.descendingMap());
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, EntryView.traits(map) | Spliterator.DISTINCT);
    }

    @Override
    @SuppressWarnings("unchecked")
    public ConcurrentSkipListSet<E> clone() {
        try {
            ConcurrentSkipListSet<E> copy = (ConcurrentSkipListSet<E>) super.clone();
            copy.map = new SkipListRange<>(comparator());
            copy.map.putAll(map);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
