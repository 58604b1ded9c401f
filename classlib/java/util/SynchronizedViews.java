package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Collections that hold a monitor around each call to another. A null lock stands for the view
 * itself. Whoever iterates or streams must hold the monitor by hand.
 */
final class SynchronizedViews {
    private SynchronizedViews() {}

    static <E> Collection<E> collection(Collection<E> inner, Object lock) {
        return new OfCollection<>(inner, lock);
    }

    static <E> Set<E> set(Set<E> inner, Object lock) {
        return new OfSet<>(inner, lock);
    }

    static <E> List<E> list(List<E> inner, Object lock) {
        return inner instanceof RandomAccess ? new OfIndexedList<>(inner, lock)
                                             : new OfList<>(inner, lock);
    }

    static class OfCollection<E> implements Collection<E>, Serializable {
        final Collection<E> inner;
        final Object lock;

        OfCollection(Collection<E> inner, Object lock) {
            this.inner = Objects.requireNonNull(inner);
            this.lock = lock != null ? lock : this;
        }

        public int size() {
            synchronized (lock) {
                return inner.size();
            }
        }

        public boolean isEmpty() {
            synchronized (lock) {
                return inner.isEmpty();
            }
        }

        public boolean contains(Object element) {
            synchronized (lock) {
                return inner.contains(element);
            }
        }

        public boolean containsAll(Collection<?> other) {
            synchronized (lock) {
                return inner.containsAll(other);
            }
        }

        public Object[] toArray() {
            synchronized (lock) {
                return inner.toArray();
            }
        }

        public <T> T[] toArray(T[] array) {
            synchronized (lock) {
                return inner.toArray(array);
            }
        }

        public String toString() {
            synchronized (lock) {
                return inner.toString();
            }
        }

        public void forEach(Consumer<? super E> action) {
            synchronized (lock) {
                inner.forEach(action);
            }
        }

        public boolean add(E element) {
            synchronized (lock) {
                return inner.add(element);
            }
        }

        public boolean addAll(Collection<? extends E> other) {
            synchronized (lock) {
                return inner.addAll(other);
            }
        }

        public boolean remove(Object element) {
            synchronized (lock) {
                return inner.remove(element);
            }
        }

        public boolean removeAll(Collection<?> other) {
            synchronized (lock) {
                return inner.removeAll(other);
            }
        }

        public boolean retainAll(Collection<?> other) {
            synchronized (lock) {
                return inner.retainAll(other);
            }
        }

        public boolean removeIf(Predicate<? super E> filter) {
            synchronized (lock) {
                return inner.removeIf(filter);
            }
        }

        public void clear() {
            synchronized (lock) {
                inner.clear();
            }
        }

        public Iterator<E> iterator() {
            return inner.iterator();
        }

        public Spliterator<E> spliterator() {
            return inner.spliterator();
        }

        public Stream<E> stream() {
            return inner.stream();
        }

        public Stream<E> parallelStream() {
            return inner.parallelStream();
        }
    }

    static class OfList<E> extends OfCollection<E> implements List<E> {
        private final List<E> list;

        OfList(List<E> inner, Object lock) {
            super(inner, lock);
            list = inner;
        }

        public E get(int index) {
            synchronized (lock) {
                return list.get(index);
            }
        }

        public int indexOf(Object element) {
            synchronized (lock) {
                return list.indexOf(element);
            }
        }

        public int lastIndexOf(Object element) {
            synchronized (lock) {
                return list.lastIndexOf(element);
            }
        }

        public E set(int index, E element) {
            synchronized (lock) {
                return list.set(index, element);
            }
        }

        public void add(int index, E element) {
            synchronized (lock) {
                list.add(index, element);
            }
        }

        public boolean addAll(int index, Collection<? extends E> other) {
            synchronized (lock) {
                return list.addAll(index, other);
            }
        }

        public E remove(int index) {
            synchronized (lock) {
                return list.remove(index);
            }
        }

        public void replaceAll(UnaryOperator<E> operator) {
            synchronized (lock) {
                list.replaceAll(operator);
            }
        }

        public void sort(Comparator<? super E> order) {
            synchronized (lock) {
                list.sort(order);
            }
        }

        public int hashCode() {
            synchronized (lock) {
                return list.hashCode();
            }
        }

        public boolean equals(Object other) {
            synchronized (lock) {
                return other == this || inner.equals(other);
            }
        }

        public List<E> subList(int from, int to) {
            synchronized (lock) {
                return list(list.subList(from, to), lock);
            }
        }

        public ListIterator<E> listIterator() {
            return list.listIterator();
        }

        public ListIterator<E> listIterator(int index) {
            return list.listIterator(index);
        }
    }

    static final class OfIndexedList<E> extends OfList<E> implements RandomAccess {
        OfIndexedList(List<E> inner, Object lock) {
            super(inner, lock);
        }
    }

    static class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Set<E> inner, Object lock) {
            super(inner, lock);
        }

        public boolean equals(Object other) {
            synchronized (lock) {
                return other == this || inner.equals(other);
            }
        }

        public int hashCode() {
            synchronized (lock) {
                return inner.hashCode();
            }
        }
    }

    static class OfSortedSet<E> extends OfSet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        OfSortedSet(SortedSet<E> inner, Object lock) {
            super(inner, lock);
            sorted = inner;
        }

        public Comparator<? super E> comparator() {
            synchronized (lock) {
                return sorted.comparator();
            }
        }

        public E first() {
            synchronized (lock) {
                return sorted.first();
            }
        }

        public E last() {
            synchronized (lock) {
                return sorted.last();
            }
        }

        public SortedSet<E> subSet(E from, E to) {
            synchronized (lock) {
                return new OfSortedSet<>(sorted.subSet(from, to), lock);
            }
        }

        public SortedSet<E> headSet(E to) {
            synchronized (lock) {
                return new OfSortedSet<>(sorted.headSet(to), lock);
            }
        }

        public SortedSet<E> tailSet(E from) {
            synchronized (lock) {
                return new OfSortedSet<>(sorted.tailSet(from), lock);
            }
        }
    }

    static final class OfNavigableSet<E> extends OfSortedSet<E> implements NavigableSet<E> {
        private final NavigableSet<E> navigable;

        OfNavigableSet(NavigableSet<E> inner, Object lock) {
            super(inner, lock);
            navigable = inner;
        }

        public E lower(E element) {
            synchronized (lock) {
                return navigable.lower(element);
            }
        }

        public E floor(E element) {
            synchronized (lock) {
                return navigable.floor(element);
            }
        }

        public E ceiling(E element) {
            synchronized (lock) {
                return navigable.ceiling(element);
            }
        }

        public E higher(E element) {
            synchronized (lock) {
                return navigable.higher(element);
            }
        }

        public E pollFirst() {
            synchronized (lock) {
                return navigable.pollFirst();
            }
        }

        public E pollLast() {
            synchronized (lock) {
                return navigable.pollLast();
            }
        }

        public Iterator<E> descendingIterator() {
            return navigable.descendingIterator();
        }

        public NavigableSet<E> descendingSet() {
            synchronized (lock) {
                return new OfNavigableSet<>(navigable.descendingSet(), lock);
            }
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            synchronized (lock) {
                return new OfNavigableSet<>(
                        navigable.subSet(from, fromInclusive, to, toInclusive), lock);
            }
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            synchronized (lock) {
                return new OfNavigableSet<>(navigable.headSet(to, inclusive), lock);
            }
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            synchronized (lock) {
                return new OfNavigableSet<>(navigable.tailSet(from, inclusive), lock);
            }
        }
    }
}
