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

        @Override
        public int size() {
            synchronized (lock) {
                return inner.size();
            }
        }

        @Override
        public boolean isEmpty() {
            synchronized (lock) {
                return inner.isEmpty();
            }
        }

        @Override
        public boolean contains(Object element) {
            synchronized (lock) {
                return inner.contains(element);
            }
        }

        @Override
        public boolean containsAll(Collection<?> other) {
            synchronized (lock) {
                return inner.containsAll(other);
            }
        }

        @Override
        public Object[] toArray() {
            synchronized (lock) {
                return inner.toArray();
            }
        }

        @Override
        public <T> T[] toArray(T[] array) {
            synchronized (lock) {
                return inner.toArray(array);
            }
        }

        @Override
        public String toString() {
            synchronized (lock) {
                return inner.toString();
            }
        }

        @Override
        public void forEach(Consumer<? super E> action) {
            synchronized (lock) {
                inner.forEach(action);
            }
        }

        @Override
        public boolean add(E element) {
            synchronized (lock) {
                return inner.add(element);
            }
        }

        @Override
        public boolean addAll(Collection<? extends E> other) {
            synchronized (lock) {
                return inner.addAll(other);
            }
        }

        @Override
        public boolean remove(Object element) {
            synchronized (lock) {
                return inner.remove(element);
            }
        }

        @Override
        public boolean removeAll(Collection<?> other) {
            synchronized (lock) {
                return inner.removeAll(other);
            }
        }

        @Override
        public boolean retainAll(Collection<?> other) {
            synchronized (lock) {
                return inner.retainAll(other);
            }
        }

        @Override
        public boolean removeIf(Predicate<? super E> filter) {
            synchronized (lock) {
                return inner.removeIf(filter);
            }
        }

        @Override
        public void clear() {
            synchronized (lock) {
                inner.clear();
            }
        }

        @Override
        public Iterator<E> iterator() {
            return inner.iterator();
        }

        @Override
        public Spliterator<E> spliterator() {
            return inner.spliterator();
        }

        @Override
        public Stream<E> stream() {
            return inner.stream();
        }

        @Override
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

        @Override
        public E get(int index) {
            synchronized (lock) {
                return list.get(index);
            }
        }

        @Override
        public int indexOf(Object element) {
            synchronized (lock) {
                return list.indexOf(element);
            }
        }

        @Override
        public int lastIndexOf(Object element) {
            synchronized (lock) {
                return list.lastIndexOf(element);
            }
        }

        @Override
        public E set(int index, E element) {
            synchronized (lock) {
                return list.set(index, element);
            }
        }

        @Override
        public void add(int index, E element) {
            synchronized (lock) {
                list.add(index, element);
            }
        }

        @Override
        public boolean addAll(int index, Collection<? extends E> other) {
            synchronized (lock) {
                return list.addAll(index, other);
            }
        }

        @Override
        public E remove(int index) {
            synchronized (lock) {
                return list.remove(index);
            }
        }

        @Override
        public void replaceAll(UnaryOperator<E> operator) {
            synchronized (lock) {
                list.replaceAll(operator);
            }
        }

        @Override
        public void sort(Comparator<? super E> order) {
            synchronized (lock) {
                list.sort(order);
            }
        }

        @Override
        public int hashCode() {
            synchronized (lock) {
                return list.hashCode();
            }
        }

        @Override
        public boolean equals(Object other) {
            synchronized (lock) {
                return other == this || inner.equals(other);
            }
        }

        @Override
        public List<E> subList(int from, int to) {
            synchronized (lock) {
                return list(list.subList(from, to), lock);
            }
        }

        @Override
        public ListIterator<E> listIterator() {
            return list.listIterator();
        }

        @Override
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

        @Override
        public boolean equals(Object other) {
            synchronized (lock) {
                return other == this || inner.equals(other);
            }
        }

        @Override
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

        @Override
        public Comparator<? super E> comparator() {
            synchronized (lock) {
                return sorted.comparator();
            }
        }

        @Override
        public E first() {
            synchronized (lock) {
                return sorted.first();
            }
        }

        @Override
        public E last() {
            synchronized (lock) {
                return sorted.last();
            }
        }

        @Override
        public SortedSet<E> subSet(E from, E to) {
            synchronized (lock) {
                return new OfSortedSet<>(sorted.subSet(from, to), lock);
            }
        }

        @Override
        public SortedSet<E> headSet(E to) {
            synchronized (lock) {
                return new OfSortedSet<>(sorted.headSet(to), lock);
            }
        }

        @Override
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

        @Override
        public E lower(E element) {
            synchronized (lock) {
                return navigable.lower(element);
            }
        }

        @Override
        public E floor(E element) {
            synchronized (lock) {
                return navigable.floor(element);
            }
        }

        @Override
        public E ceiling(E element) {
            synchronized (lock) {
                return navigable.ceiling(element);
            }
        }

        @Override
        public E higher(E element) {
            synchronized (lock) {
                return navigable.higher(element);
            }
        }

        @Override
        public E pollFirst() {
            synchronized (lock) {
                return navigable.pollFirst();
            }
        }

        @Override
        public E pollLast() {
            synchronized (lock) {
                return navigable.pollLast();
            }
        }

        @Override
        public Iterator<E> descendingIterator() {
            return navigable.descendingIterator();
        }

        @Override
        public NavigableSet<E> descendingSet() {
            synchronized (lock) {
                return new OfNavigableSet<>(navigable.descendingSet(), lock);
            }
        }

        @Override
        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            synchronized (lock) {
                return new OfNavigableSet<>(
                        navigable.subSet(from, fromInclusive, to, toInclusive), lock);
            }
        }

        @Override
        public NavigableSet<E> headSet(E to, boolean inclusive) {
            synchronized (lock) {
                return new OfNavigableSet<>(navigable.headSet(to, inclusive), lock);
            }
        }

        @Override
        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            synchronized (lock) {
                return new OfNavigableSet<>(navigable.tailSet(from, inclusive), lock);
            }
        }
    }
}
