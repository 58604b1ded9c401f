package java.util;

import java.util.function.UnaryOperator;

/** A sequence of elements, numbered from zero. */
public interface List<E> extends Collection<E> {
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

    boolean addAll(int index, Collection<? extends E> other);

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

    E get(int index);

    E set(int index, E element);

    void add(int index, E element);

    E remove(int index);

    int indexOf(Object element);

    int lastIndexOf(Object element);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Bulk.replaceAll(this, Objects.requireNonNull(operator));
    }

    @SuppressWarnings("unchecked")
    default void sort(Comparator<? super E> order) {
        E[] elements = (E[]) toArray();
        MergeSort.sort(elements, 0, elements.length, order);
        Bulk.overwrite(this, elements);
    }

    @Override
    default Spliterator<E> spliterator() {
        if (this instanceof RandomAccess) {
            return new IndexSpliterator.OverList<>(this, 0, -1);
        }
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    static <E> List<E> of() {
        return ImmutableList.empty();
    }

    static <E> List<E> of(E e1) {
        return ImmutableList.adopt(e1);
    }

    static <E> List<E> of(E e1, E e2) {
        return ImmutableList.adopt(e1, e2);
    }

    static <E> List<E> of(E e1, E e2, E e3) {
        return ImmutableList.adopt(e1, e2, e3);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4) {
        return ImmutableList.adopt(e1, e2, e3, e4);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ImmutableList.adopt(e1, e2, e3, e4, e5);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ImmutableList.adopt(e1, e2, e3, e4, e5, e6);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ImmutableList.adopt(e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ImmutableList.adopt(e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ImmutableList.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ImmutableList.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> List<E> of(E... elements) {
        return ImmutableList.adopt(Arrays.copyOf(elements, elements.length, Object[].class));
    }

    static <E> List<E> copyOf(Collection<? extends E> source) {
        return ImmutableList.copy(source);
    }
}
