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

    public int size() {
        return size;
    }

    public E get(int index) {
        // OpenJDK's complaint depends on the size; for most lists it is the array's own.
        if (size != elements.length) {
            Objects.checkIndex(index, size);
        } else if ((size == 1 || size == 2) && (index < 0 || index >= size)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return (E) elements[offset + index];
    }

    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    public int indexOf(Object element) {
        int index = Slots.indexOf(elements, offset, offset + size, Objects.requireNonNull(element));
        return index < 0 ? -1 : index - offset;
    }

    public int lastIndexOf(Object element) {
        return super.lastIndexOf(Objects.requireNonNull(element));
    }

    public Object[] toArray() {
        return Arrays.copyOfRange(elements, offset, offset + size);
    }

    public List<E> subList(int from, int to) {
        SubList.checkRange(from, to, size);
        return new ImmutableList<>(elements, offset + from, to - from);
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size);
        return new IndexCursor<E>(this, index) {
            public void remove() {
                throw new UnsupportedOperationException();
            }

            public void set(E element) {
                throw new UnsupportedOperationException();
            }
        };
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    boolean removeMatching(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }
}
