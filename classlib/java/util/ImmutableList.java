package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The list of {@link List#of}: a range of an array that never changes and holds no null. */
@SuppressWarnings("unchecked")
final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private static final List<?> EMPTY = new ImmutableList<>(Slots.NONE, 0, 0);

    private final Object[] elements;
    private final int offset;
    private final int size;

    private ImmutableList(Object[] elements, int offset, int size) {
        this.elements = elements;
        this.offset = offset;
        this.size = size;
    }

    static <E> List<E> empty() {
        return (List<E>) EMPTY;
    }

    /** Takes over an array that nothing else refers to. */
    static <E> List<E> adopt(Object... elements) {
        for (Object element : elements) {
            Objects.requireNonNull(element);
        }
        return elements.length == 0 ? empty() : new ImmutableList<>(elements, 0, elements.length);
    }

    static <E> List<E> copy(Collection<? extends E> source) {
        boolean whole =
                source instanceof ImmutableList<?> list && list.size == list.elements.length;
        return whole ? (List<E>) source : adopt(Slots.snapshot(source));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public E get(int index) {
        // OpenJDK's complaint depends on the size; for most lists it is the array's own.
        if (size != elements.length) {
            Objects.checkIndex(index, size);
        } else if ((size == 1 || size == 2) && (index < 0 || index >= size)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return (E) elements[offset + index];
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        int index = Slots.indexOf(elements, offset, offset + size, Objects.requireNonNull(element));
        return index < 0 ? -1 : index - offset;
    }

    @Override
    public int lastIndexOf(Object element) {
        return super.lastIndexOf(Objects.requireNonNull(element));
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOfRange(elements, offset, offset + size);
    }

    @Override
    public List<E> subList(int from, int to) {
        SubList.checkRange(from, to, size);
        return new ImmutableList<>(elements, offset + from, to - from);
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size);
        return new IndexCursor<E>(this, index) {
            @Override
            public void remove() {
                throw new UnsupportedOperationException();
            }

            @Override
            public void set(E element) {
                throw new UnsupportedOperationException();
            }
        };
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    boolean removeMatching(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }
}
