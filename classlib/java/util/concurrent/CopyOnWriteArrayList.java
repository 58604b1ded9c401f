package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list whose array never changes: each writer publishes a new one, and readers need no lock. */
public class CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final Object[] EMPTY = {};

    private static final class Cursor<E> implements ListIterator<E> {
        private final Object[] elements;
        private int index;

        Cursor(Object[] elements, int index) {
            this.elements = elements;
            this.index = checkPosition(index, elements.length);
        }

        @Override
        public boolean hasNext() {
            return index < elements.length;
        }

        @Override
        public boolean hasPrevious() {
            return index > 0;
        }

        @Override
        @SuppressWarnings("unchecked")
        public E next() {
            if (index == elements.length) {
                throw new NoSuchElementException();
            }
            return (E) elements[index++];
        }

        @Override
        @SuppressWarnings("unchecked")
        public E previous() {
            if (index == 0) {
                throw new NoSuchElementException();
            }
            return (E) elements[--index];
        }

        @Override
        public int nextIndex() {
            return index;
        }

        @Override
        public int previousIndex() {
            return index - 1;
        }

        @Override
        public void remove() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void set(E element) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void add(E element) {
            throw new UnsupportedOperationException();
        }
    }

    /** A range of the list, valid until the list is changed in any other way. */
    private final class Range extends AbstractList<E> implements RandomAccess {
        private final int start;
        private int size;
        private Object[] expected = array;

        Range(int from, int to) {
            start = from;
            size = to - from;
        }

        private void checkUnchanged() {
            if (array != expected) {
                throw new ConcurrentModificationException();
            }
        }

        private boolean change(Predicate<List<E>> change) {
            synchronized (lock) {
                checkUnchanged();
                boolean changed = edit(list -> change.test(list.subList(start, start + size)));
                size += array.length - expected.length;
                expected = array;
                return changed;
            }
        }

        private void alter(Consumer<List<E>> change) {
            change(list -> {
                change.accept(list);
                return true;
            });
        }

        @Override
        public int size() {
            synchronized (lock) {
                checkUnchanged();
                return size;
            }
        }

        @Override
        public E get(int index) {
            synchronized (lock) {
                return CopyOnWriteArrayList.this.get(start + Objects.checkIndex(index, size()));
            }
        }

        @Override
        public E set(int index, E element) {
            synchronized (lock) {
                E old = get(index);
                alter(list -> list.set(index, element));
                return old;
            }
        }

        @Override
        public E remove(int index) {
            synchronized (lock) {
                E old = get(index);
                removeRange(index, index + 1);
                return old;
            }
        }

        @Override
        protected void removeRange(int from, int to) {
            alter(list -> list.subList(from, to).clear());
        }

        @Override
        public void add(int index, E element) {
            alter(list -> list.add(index, element));
        }

        @Override
        public boolean addAll(Collection<? extends E> elements) {
            return change(list -> list.addAll(elements));
        }

        @Override
        public boolean addAll(int index, Collection<? extends E> elements) {
            return change(list -> list.addAll(index, elements));
        }

        @Override
        public boolean removeIf(Predicate<? super E> filter) {
            return change(list -> list.removeIf(filter));
        }

        @Override
        public boolean removeAll(Collection<?> others) {
            return change(list -> list.removeAll(others));
        }

        @Override
        public boolean retainAll(Collection<?> others) {
            return change(list -> list.retainAll(others));
        }

        @Override
        public void replaceAll(UnaryOperator<E> operator) {
            alter(list -> list.replaceAll(operator));
        }

        @Override
        public void sort(Comparator<? super E> comparator) {
            alter(list -> list.sort(comparator));
        }

        @Override
        public List<E> subList(int from, int to) {
            synchronized (lock) {
                Objects.checkFromToIndex(from, to, size());
                return new Range(start + from, start + to);
            }
        }
    }

    private transient Object lock = new Object();
    private transient volatile Object[] array = EMPTY;

    public CopyOnWriteArrayList() {}

    public CopyOnWriteArrayList(Collection<? extends E> elements) {
        splice(0, 0, elements.toArray());
    }

    public CopyOnWriteArrayList(E[] elements) {
        splice(0, 0, elements);
    }

    private static int checkPosition(int index, int size) {
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
        return index;
    }

    /** Replaces {@code removed} elements at an index. The caller holds the lock. */
    private void splice(int index, int removed, Object[] inserted) {
        Object[] old = array;
        int rest = old.length - checkPosition(index, old.length) - removed;
        Object[] fresh = new Object[index + inserted.length + rest];
        System.arraycopy(old, 0, fresh, 0, index);
        System.arraycopy(inserted, 0, fresh, index, inserted.length);
        System.arraycopy(old, index + removed, fresh, index + inserted.length, rest);
        array = fresh;
    }

    /** Applies a change to a copy, and publishes the copy if the change returns true. */
    private boolean edit(Predicate<List<E>> change) {
        synchronized (lock) {
            Object[] old = array;
            List<E> copy = new ArrayList<>(snapshot());
            if (!change.test(copy)) {
                return false;
            }
            if (array != old) {
                throw new ConcurrentModificationException();
            }
            array = copy.toArray();
            return true;
        }
    }

    @SuppressWarnings("unchecked")
    private List<E> snapshot() {
        return (List<E>) Arrays.asList(array);
    }

    private static int find(Object[] elements, Object wanted, int from, int end, int step) {
        for (int i = from; step > 0 ? i < end : i > end; i += step) {
            if (Objects.equals(wanted, elements[i])) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int size() {
        return array.length;
    }

    @Override
    public boolean isEmpty() {
        return array.length == 0;
    }

    @Override
    @SuppressWarnings("unchecked")
    public E get(int index) {
        return (E) array[index];
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public boolean containsAll(Collection<?> others) {
        return snapshot().containsAll(others);
    }

    @Override
    public int indexOf(Object element) {
        Object[] elements = array;
        return find(elements, element, 0, elements.length, 1);
    }

    public int indexOf(E element, int from) {
        Object[] elements = array;
        return find(elements, element, from, elements.length, 1);
    }

    @Override
    public int lastIndexOf(Object element) {
        Object[] elements = array;
        return find(elements, element, elements.length - 1, -1, -1);
    }

    public int lastIndexOf(E element, int from) {
        return find(array, element, from, -1, -1);
    }

    @Override
    public Object[] toArray() {
        return array.clone();
    }

    @Override
    public <T> T[] toArray(T[] target) {
        return snapshot().toArray(target);
    }

    @Override
    public E set(int index, E element) {
        synchronized (lock) {
            E old = get(index);
            splice(index, 1, new Object[] {element});
            return old;
        }
    }

    @Override
    public boolean add(E element) {
        synchronized (lock) {
            splice(array.length, 0, new Object[] {element});
            return true;
        }
    }

    @Override
    public void add(int index, E element) {
        synchronized (lock) {
            splice(index, 0, new Object[] {element});
        }
    }

    public boolean addIfAbsent(E element) {
        synchronized (lock) {
            return !contains(element) && add(element);
        }
    }

    @Override
    public E remove(int index) {
        synchronized (lock) {
            E old = get(index);
            splice(index, 1, EMPTY);
            return old;
        }
    }

    @Override
    public boolean remove(Object element) {
        synchronized (lock) {
            int index = indexOf(element);
            if (index >= 0) {
                splice(index, 1, EMPTY);
            }
            return index >= 0;
        }
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        Object[] added = elements.toArray();
        synchronized (lock) {
            splice(array.length, 0, added);
        }
        return added.length > 0;
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        Object[] added = elements.toArray();
        synchronized (lock) {
            splice(index, 0, added);
        }
        return added.length > 0;
    }

    public int addAllAbsent(Collection<? extends E> elements) {
        Object[] candidates = elements.toArray();
        List<Object> added = new ArrayList<>();
        synchronized (lock) {
            for (Object candidate : candidates) {
                if (!contains(candidate) && !added.contains(candidate)) {
                    added.add(candidate);
                }
            }
            splice(array.length, 0, added.toArray());
        }
        return added.size();
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return edit(list -> list.removeIf(filter));
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return edit(list -> list.removeAll(others));
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return edit(list -> list.retainAll(others));
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        edit(list -> {
            list.replaceAll(operator);
            return true;
        });
    }

    @Override
    public void sort(Comparator<? super E> comparator) {
        edit(list -> {
            list.sort(comparator);
            return true;
        });
    }

    @Override
    public void clear() {
        synchronized (lock) {
            array = EMPTY;
        }
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor<>(array, 0);
    }

    @Override
    public ListIterator<E> listIterator() {
        return new Cursor<>(array, 0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new Cursor<>(array, index);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(array, Spliterator.IMMUTABLE | Spliterator.ORDERED);
    }

    @Override
    public List<E> subList(int from, int to) {
        synchronized (lock) {
            Objects.checkFromToIndex(from, to, array.length);
            return new Range(from, to);
        }
    }

    @Override
    public Object clone() {
        try {
            CopyOnWriteArrayList<?> copy = (CopyOnWriteArrayList<?>) super.clone();
            copy.lock = new Object();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other == this || snapshot().equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(array);
    }

    @Override
    public String toString() {
        return Arrays.toString(array);
    }
}
