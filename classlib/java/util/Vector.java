package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list in an array, whose every operation holds its monitor. */
@SuppressWarnings("unchecked")
public class Vector<E>
        extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() {
        this(10, 0);
    }

    public Vector(int capacity) {
        this(capacity, 0);
    }

    public Vector(int capacity, int increment) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elementData = new Object[capacity];
        capacityIncrement = increment;
    }

    public Vector(Collection<? extends E> source) {
        elementData = Slots.snapshot(source);
        elementCount = elementData.length;
    }

    private void grow(int needed) {
        int length = elementData.length;
        int preferred = length + (capacityIncrement > 0 ? capacityIncrement : length);
        elementData = Slots.resize(elementData,
                Slots.grownLength(0, needed < 0 ? needed : Math.max(preferred, needed)));
    }

    private void openGap(int index, int count) {
        if (count > elementData.length - elementCount) {
            grow(elementCount + count);
        }
        System.arraycopy(elementData, index, elementData, index + count, elementCount - index);
        elementCount += count;
        modCount++;
    }

    private void append(E element) {
        if (elementCount == elementData.length) {
            grow(elementCount + 1);
        }
        elementData[elementCount++] = element;
        modCount++;
    }

    private void cut(int from, int to) {
        elementCount = Slots.cut(elementData, from, to, elementCount);
        modCount++;
    }

    /** The methods older than {@link List} word their complaint differently. */
    private ArrayIndexOutOfBoundsException pastTheEnd(int index) {
        return new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
    }

    public synchronized void copyInto(Object[] array) {
        System.arraycopy(elementData, 0, array, 0, elementCount);
    }

    public synchronized void trimToSize() {
        if (elementCount < elementData.length) {
            elementData = Slots.resize(elementData, elementCount);
        }
        modCount++;
    }

    public synchronized void ensureCapacity(int capacity) {
        if (capacity > elementData.length) {
            grow(capacity);
        }
    }

    public synchronized void setSize(int size) {
        if (size > elementData.length) {
            grow(size);
        }
        Slots.clear(elementData, size, elementCount);
        elementCount = size;
        modCount++;
    }

    public synchronized int capacity() {
        return elementData.length;
    }

    @Override
    public synchronized int size() {
        return elementCount;
    }

    @Override
    public synchronized boolean isEmpty() {
        return elementCount == 0;
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
                return next < elementCount;
            }

            @Override
            public E nextElement() {
                synchronized (Vector.this) {
                    if (next >= elementCount) {
                        throw new NoSuchElementException("Vector Enumeration");
                    }
                    return (E) elementData[next++];
                }
            }
        };
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element, 0) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        return indexOf(element, 0);
    }

    public synchronized int indexOf(Object element, int from) {
        return Slots.indexOf(elementData, from, elementCount, element);
    }

    @Override
    public synchronized int lastIndexOf(Object element) {
        return lastIndexOf(element, elementCount - 1);
    }

    public synchronized int lastIndexOf(Object element, int last) {
        if (last >= elementCount) {
            throw new IndexOutOfBoundsException(last + " >= " + elementCount);
        }
        return Slots.lastIndexOf(elementData, last, element);
    }

    public synchronized E elementAt(int index) {
        if (index >= elementCount) {
            throw pastTheEnd(index);
        }
        return (E) elementData[index];
    }

    public synchronized E firstElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return (E) elementData[0];
    }

    public synchronized E lastElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return (E) elementData[elementCount - 1];
    }

    public synchronized void setElementAt(E element, int index) {
        if (index >= elementCount) {
            throw pastTheEnd(index);
        }
        elementData[index] = element;
    }

    public synchronized void removeElementAt(int index) {
        if (index >= elementCount) {
            throw pastTheEnd(index);
        }
        if (index < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        cut(index, index + 1);
    }

    public synchronized void insertElementAt(E element, int index) {
        if (index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        }
        openGap(index, 1);
        elementData[index] = element;
    }

    public synchronized void addElement(E element) {
        append(element);
    }

    public synchronized boolean removeElement(Object element) {
        int index = indexOf(element);
        if (index >= 0) {
            removeElementAt(index);
        }
        return index >= 0;
    }

    public synchronized void removeAllElements() {
        cut(0, elementCount);
    }

    @Override
    public synchronized Object clone() {
        try {
            Vector<E> copy = (Vector<E>) super.clone();
            copy.elementData = Slots.resize(elementData, elementCount);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public synchronized Object[] toArray() {
        return Slots.resize(elementData, elementCount);
    }

    @Override
    public synchronized<T> T[] toArray(T[] array) {
        return Slots.export(elementData, elementCount, array);
    }

    @Override
    public synchronized E get(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return (E) elementData[index];
    }

    @Override
    public synchronized E set(int index, E element) {
        E old = existing(index);
        elementData[index] = element;
        return old;
    }

    @Override
    public synchronized E remove(int index) {
        E old = existing(index);
        cut(index, index + 1);
        return old;
    }

    private E existing(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return (E) elementData[index];
    }

    @Override
    public synchronized boolean add(E element) {
        append(element);
        return true;
    }

    @Override
    public void add(int index, E element) {
        insertElementAt(element, index);
    }

    @Override
    public boolean remove(Object element) {
        return removeElement(element);
    }

    @Override
    public void clear() {
        removeAllElements();
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        Object[] elements = other.toArray();
        synchronized (this) {
            return insert(elementCount, elements);
        }
    }

    @Override
    public synchronized boolean addAll(int index, Collection<? extends E> other) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return insert(index, other.toArray());
    }

    private boolean insert(int index, Object[] elements) {
        openGap(index, elements.length);
        System.arraycopy(elements, 0, elementData, index, elements.length);
        return elements.length > 0;
    }

    @Override
    protected synchronized void removeRange(int from, int to) {
        cut(from, to);
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    @Override
    synchronized boolean removeMatching(Predicate<? super E> filter) {
        int expected = modCount;
        BitSet marks = Slots.mark(elementData, 0, elementCount, filter);
        checkUnchanged(expected);
        if (marks != null) {
            elementCount = Slots.sweep(elementData, 0, elementCount, marks);
            modCount++;
        }
        return marks != null;
    }

    @Override
    public synchronized boolean containsAll(Collection<?> other) {
        return super.containsAll(other);
    }

    @Override
    public synchronized boolean equals(Object other) {
        return super.equals(other);
    }

    @Override
    public synchronized int hashCode() {
        return super.hashCode();
    }

    @Override
    public synchronized String toString() {
        return super.toString();
    }

    @Override
    public synchronized List<E> subList(int from, int to) {
        return SynchronizedViews.list(super.subList(from, to), this);
    }

    @Override
    public synchronized Iterator<E> iterator() {
        return super.iterator();
    }

    @Override
    public synchronized ListIterator<E> listIterator() {
        return new IndexCursor<>(this, 0);
    }

    @Override
    public synchronized ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elementCount) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return new IndexCursor<>(this, index);
    }

    @Override
    public synchronized void forEach(Consumer<? super E> action) {
        int expected = modCount;
        super.forEach(action);
        checkUnchanged(expected);
    }

    @Override
    public synchronized void replaceAll(UnaryOperator<E> operator) {
        super.replaceAll(operator);
        modCount++;
    }

    @Override
    public synchronized void sort(Comparator<? super E> order) {
        int expected = modCount;
        MergeSort.sort((E[]) elementData, 0, elementCount, order);
        checkUnchanged(expected);
        modCount++;
    }
}
