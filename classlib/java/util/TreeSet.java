package java.util;

import java.io.Serializable;

/** A sorted set: the keys of a {@link TreeMap} whose values are all the same. */
@SuppressWarnings("unchecked")
public class TreeSet<E> extends TreeKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    /** The value of every key; any object other than null serves. */
    private static final Object MEMBER = Slots.NONE;

    public TreeSet() {
        super(new TreeMap<E, Object>());
    }

    public TreeSet(Comparator<? super E> order) {
        super(new TreeMap<E, Object>(order));
    }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    private TreeSet(NavigableMap<E, ?> range) {
        super(range);
    }

    @Override
    public boolean add(E element) {
        return ((Map<E, Object>) map).put(element, MEMBER) == null;
    }

    @Override
    final NavigableSet<E> over(NavigableMap<E, ?> range) {
        return new TreeSet<>(range);
    }

    @Override
    public Object clone() {
        try {
            TreeSet<E> copy = (TreeSet<E>) super.clone();
            copy.map = new TreeMap<E, Object>(map);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
