package java.util;

import java.io.Serializable;

/** The keys of a {@link HashMap}. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    /** The value of every key; any object other than null serves. */
    private static final Object MEMBER = Slots.NONE;

    private HashMap<E, Object> map;

    public HashSet() {
        map = new HashMap<>();
    }

    public HashSet(int capacity) {
        map = new HashMap<>(capacity);
    }

    public HashSet(int capacity, float loadFactor) {
        map = new HashMap<>(capacity, loadFactor);
    }

    public HashSet(Collection<? extends E> source) {
        this(capacityFor(source));
        fill(source);
    }

    HashSet(HashMap<E, Object> map) {
        this.map = map;
    }

    static int capacityFor(Collection<?> source) {
        return Math.max((int) (source.size() / HashMap.DEFAULT_LOAD) + 1, 16);
    }

    /** Fills a set that is being made. A denial drops the set, so there is nothing to undo. */
    final void fill(Collection<? extends E> source) {
        if (!Bulk.isDeniable()) {
            addAll(source);
            return;
        }
        for (E element : source) {
            add(element);
        }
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
    public boolean add(E element) {
        return map.put(element, MEMBER) == null;
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        // A subclass expects its own add to see every element.
        boolean plain = getClass() == HashSet.class || getClass() == LinkedHashSet.class;
        return plain && Bulk.isDeniable() ? map.putKeys(other, MEMBER) : super.addAll(other);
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
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, map.viewTraits() | Spliterator.DISTINCT);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            HashSet<E> copy = (HashSet<E>) super.clone();
            copy.map = (HashMap<E, Object>) map.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    final Runnable checkpoint(int additions) {
        return map.checkpoint(additions);
    }
}
