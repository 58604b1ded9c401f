package java.util;

/** A collection without duplicates. */
public interface Set<E> extends Collection<E> {
    @Override
    int size();

    @Override
    boolean isEmpty();

    @Override
    boolean contains(Object element);

    @Override
    Iterator<E> iterator();

    @Override
    Object[] toArray();

    @Override
    <T> T[] toArray(T[] array);

    @Override
    boolean add(E element);

    @Override
    boolean remove(Object element);

    @Override
    boolean containsAll(Collection<?> other);

    @Override
    boolean addAll(Collection<? extends E> other);

    @Override
    boolean removeAll(Collection<?> other);

    @Override
    boolean retainAll(Collection<?> other);

    @Override
    void clear();

    @Override
    boolean equals(Object other);

    @Override
    int hashCode();

    @Override
    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT);
    }

    static <E> Set<E> of() {
        return ImmutableSet.empty();
    }

    static <E> Set<E> of(E e1) {
        return ImmutableSet.adopt(e1);
    }

    static <E> Set<E> of(E e1, E e2) {
        return ImmutableSet.adopt(e1, e2);
    }

    static <E> Set<E> of(E e1, E e2, E e3) {
        return ImmutableSet.adopt(e1, e2, e3);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4) {
        return ImmutableSet.adopt(e1, e2, e3, e4);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ImmutableSet.adopt(e1, e2, e3, e4, e5);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ImmutableSet.adopt(e1, e2, e3, e4, e5, e6);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ImmutableSet.adopt(e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ImmutableSet.adopt(e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ImmutableSet.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ImmutableSet.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> Set<E> of(E... elements) {
        return ImmutableSet.adopt(Arrays.copyOf(elements, elements.length, Object[].class));
    }

    @SuppressWarnings("unchecked")
    static <E> Set<E> copyOf(Collection<? extends E> source) {
        if (source instanceof ImmutableSet) {
            return (Set<E>) source;
        }
        return ImmutableSet.adopt(new LinkedHashSet<>(source).toArray());
    }
}
