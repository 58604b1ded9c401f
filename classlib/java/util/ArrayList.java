package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list in an array that grows by half when it is full. */
@SuppressWarnings("unchecked")
public class ArrayList<E>
        extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final int FIRST_CAPACITY = 10;

    private Object[] slots;
    private int size;

    public ArrayList() {
        slots = Slots.NONE;
    }

    public ArrayList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        slots = capacity == 0 ? Slots.NONE : new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        slots = Slots.snapshot(source);
        size = slots.length;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > slots.length) {
            grow(capacity);
        }
    }

    private void grow(int needed) {
        int length = Slots.grownLength(slots.length, needed);
        slots = Slots.resize(slots, length < FIRST_CAPACITY ? FIRST_CAPACITY : length);
    }

    public void trimToSize() {
        if (size < slots.length) {
            slots = Slots.resize(slots, size);
        }
        modCount++;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        return Slots.indexOf(slots, 0, size, element);
    }

    @Override
    public int lastIndexOf(Object element) {
        return Slots.lastIndexOf(slots, size - 1, element);
    }

    @Override
    public Object[] toArray() {
        return Slots.resize(slots, size);
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return Slots.export(slots, size, array);
    }

    @Override
    public E get(int index) {
        if (index < 0 || index >= size) {
            Objects.checkIndex(index, size);
        }
        return (E) slots[index];
    }

    @Override
    public E set(int index, E element) {
        if (index < 0 || index >= size) {
            Objects.checkIndex(index, size);
        }
        E old = (E) slots[index];
        slots[index] = element;
        return old;
    }

    @Override
    public boolean add(E element) {
        int end = size;
        if (end == slots.length) {
            grow(end + 1);
        }
        slots[end] = element;
        size = end + 1;
        modCount++;
        return true;
    }

    @Override
    public void add(int index, E element) {
        checkPosition(index, size);
        openGap(index, 1);
        slots[index] = element;
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return insert(size, other.toArray());
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        checkPosition(index, size);
        return insert(index, other.toArray());
    }

    private boolean insert(int index, Object[] elements) {
        openGap(index, elements.length);
        System.arraycopy(elements, 0, slots, index, elements.length);
        return elements.length > 0;
    }

    private void openGap(int index, int count) {
        if (count > slots.length - size) {
            grow(size + count);
        }
        System.arraycopy(slots, index, slots, index + count, size - index);
        size += count;
        modCount++;
    }

    @Override
    public E remove(int index) {
        if (index < 0 || index >= size) {
            Objects.checkIndex(index, size);
        }
        E old = (E) slots[index];
        delete(index);
        return old;
    }

    @Override
    public boolean remove(Object element) {
        int index = Slots.indexOf(slots, 0, size, element);
        if (index >= 0) {
            delete(index);
        }
        return index >= 0;
    }

    private void delete(int index) {
        int last = --size;
        if (index < last) {
            System.arraycopy(slots, index + 1, slots, index, last - index);
        }
        slots[last] = null;
        modCount++;
    }

    @Override
    public void clear() {
        Slots.clear(slots, 0, size);
        size = 0;
        modCount++;
    }

    @Override
    protected void removeRange(int from, int to) {
        if (from > to) {
            throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        }
        Objects.checkFromToIndex(from, to, size);
        size = Slots.cut(slots, from, to, size);
        modCount++;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    @Override
    boolean removeMatching(Predicate<? super E> filter) {
        return removeMatching(filter, 0, size) > 0;
    }

    /** Returns how many elements of the range went. */
    final int removeMatching(Predicate<? super E> filter, int from, int to) {
        int expected = modCount;
        BitSet marks = Slots.mark(slots, from, to, filter);
        checkUnchanged(expected);
        if (marks == null) {
            return 0;
        }
        int before = size;
        size = Slots.sweep(slots, from, size, marks);
        modCount++;
        return before - size;
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (int i = 0; i < size && modCount == expected; i++) {
            action.accept((E) slots[i]);
        }
        checkUnchanged(expected);
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int expected = modCount;
        Object[] results = Bulk.isDeniable() ? slots.clone() : slots;
        for (int i = 0; i < size && modCount == expected; i++) {
            results[i] = operator.apply((E) results[i]);
        }
        checkUnchanged(expected);
        slots = results;
        modCount++;
    }

    @Override
    public void sort(Comparator<? super E> order) {
        int expected = modCount;
        MergeSort.sort((E[]) slots, 0, size, order);
        checkUnchanged(expected);
        modCount++;
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor<>(this, 0);
    }

    @Override
    public ListIterator<E> listIterator() {
        return new Cursor<>(this, 0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size);
        return new Cursor<>(this, index);
    }

    @Override
    public Object clone() {
        try {
            ArrayList<E> copy = (ArrayList<E>) super.clone();
            copy.slots = Slots.resize(slots, size);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    /** Steps forward without a call, since most loops in a program run through here. */
    private static final class Cursor<E> extends IndexCursor<E> {
        private final ArrayList<E> array;

        Cursor(ArrayList<E> array, int next) {
            super(array, next);
            this.array = array;
        }

        @Override
        public boolean hasNext() {
            return next != array.size;
        }

        @Override
        public E next() {
            ArrayList<E> list = array;
            int index = next;
            if (list.modCount != expectedModCount) {
                throw new ConcurrentModificationException();
            }
            if (index >= list.size) {
                throw new NoSuchElementException();
            }
            last = index;
            next = index + 1;
            return (E) list.slots[index];
        }
    }
}
