package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The unmodifiable and the checked views of collections. Both pass reads on and vet changes: a
 * view with an element type lets only such elements in, and one without refuses every change.
 */
final class GuardedViews {
    private GuardedViews() {}

    static <E> List<E> list(List<E> inner, Class<?> type) {
        return inner instanceof RandomAccess ? new OfIndexedList<>(inner, type)
                : new OfList<>(inner, type);
    }

    /** Whether a collection is already an unmodifiable view of this very kind. */
    static boolean isReadOnly(Collection<?> source, Class<?> kind) {
        return source.getClass() == kind && source instanceof OfCollection<?> view
                && view.type == null;
    }

    static <T> T writable(T target, Class<?> type) {
        if (type == null) {
            throw new UnsupportedOperationException();
        }
        return target;
    }

    static <T> T checked(T element, Class<?> type, String role, String container) {
        if (element != null && !type.isInstance(element)) {
            throw new ClassCastException("Attempt to insert " + element.getClass() + " " + role
                    + " into " + container + " with " + role + " type " + type);
        }
        return element;
    }

    static class OfCollection<E> implements Collection<E>, Serializable {
        final Collection<E> inner;
        final Class<?> type;

        OfCollection(Collection<E> inner, Class<?> type) {
            this.inner = Objects.requireNonNull(inner);
            this.type = type;
        }

        final E vet(E element) {
            return checked(element, type, "element", "collection");
        }

        final List<E> vetAll(Collection<? extends E> elements) {
            ArrayList<E> copy = new ArrayList<>(elements);
            for (E element : copy) {
                vet(element);
            }
            return copy;
        }

        @Override
        public int size() {
            return inner.size();
        }

        @Override
        public boolean isEmpty() {
            return inner.isEmpty();
        }

        @Override
        public boolean contains(Object element) {
            return inner.contains(element);
        }

        @Override
        public boolean containsAll(Collection<?> other) {
            return inner.containsAll(other);
        }

        @Override
        public Object[] toArray() {
            return inner.toArray();
        }

        @Override
        public <T> T[] toArray(T[] array) {
            return inner.toArray(array);
        }

        @Override
        public String toString() {
            return inner.toString();
        }

        @Override
        public void forEach(Consumer<? super E> action) {
            inner.forEach(action);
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

        @Override
        public Iterator<E> iterator() {
            return new Cursor<>(inner.iterator(), type);
        }

        @Override
        public boolean add(E element) {
            return writable(inner, type).add(vet(element));
        }

        @Override
        public boolean addAll(Collection<? extends E> other) {
            return writable(inner, type).addAll(vetAll(other));
        }

        @Override
        public boolean remove(Object element) {
            return writable(inner, type).remove(element);
        }

        @Override
        public boolean removeAll(Collection<?> other) {
            return writable(inner, type).removeAll(other);
        }

        @Override
        public boolean retainAll(Collection<?> other) {
            return writable(inner, type).retainAll(other);
        }

        @Override
        public boolean removeIf(Predicate<? super E> filter) {
            return writable(inner, type).removeIf(filter);
        }

        @Override
        public void clear() {
            writable(inner, type).clear();
        }
    }

    private static class Cursor<E> implements Iterator<E> {
        private final Iterator<E> inner;
        final Class<?> type;

        Cursor(Iterator<E> inner, Class<?> type) {
            this.inner = inner;
            this.type = type;
        }

        @Override
        public boolean hasNext() {
            return inner.hasNext();
        }

        @Override
        public E next() {
            return inner.next();
        }

        @Override
        public void remove() {
            writable(inner, type).remove();
        }
    }

    private static final class ListCursor<E> extends Cursor<E> implements ListIterator<E> {
        private final ListIterator<E> inner;
        private final OfList<E> view;

        ListCursor(ListIterator<E> inner, OfList<E> view) {
            super(inner, view.type);
            this.inner = inner;
            this.view = view;
        }

        @Override
        public boolean hasPrevious() {
            return inner.hasPrevious();
        }

        @Override
        public E previous() {
            return inner.previous();
        }

        @Override
        public int nextIndex() {
            return inner.nextIndex();
        }

        @Override
        public int previousIndex() {
            return inner.previousIndex();
        }

        @Override
        public void set(E element) {
            writable(inner, type).set(view.vet(element));
        }

        @Override
        public void add(E element) {
            writable(inner, type).add(view.vet(element));
        }
    }

    static final class OfQueue<E> extends OfCollection<E> implements Queue<E> {
        private final Queue<E> queue;

        OfQueue(Queue<E> inner, Class<?> type) {
            super(inner, type);
            queue = inner;
        }

        @Override
        public boolean offer(E element) {
            return queue.offer(vet(element));
        }

        @Override
        public E remove() {
            return queue.remove();
        }

        @Override
        public E poll() {
            return queue.poll();
        }

        @Override
        public E element() {
            return queue.element();
        }

        @Override
        public E peek() {
            return queue.peek();
        }

        @Override
        public int hashCode() {
            return queue.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other == this || inner.equals(other);
        }
    }

    static class OfList<E> extends OfCollection<E> implements List<E> {
        private final List<E> list;

        OfList(List<E> inner, Class<?> type) {
            super(inner, type);
            list = inner;
        }

        @Override
        public E get(int index) {
            return list.get(index);
        }

        @Override
        public int indexOf(Object element) {
            return list.indexOf(element);
        }

        @Override
        public int lastIndexOf(Object element) {
            return list.lastIndexOf(element);
        }

        @Override
        public int hashCode() {
            return list.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other == this || inner.equals(other);
        }

        @Override
        public E set(int index, E element) {
            return writable(list, type).set(index, vet(element));
        }

        @Override
        public void add(int index, E element) {
            writable(list, type).add(index, vet(element));
        }

        @Override
        public boolean addAll(int index, Collection<? extends E> other) {
            return writable(list, type).addAll(index, vetAll(other));
        }

        @Override
        public void replaceAll(UnaryOperator<E> operator) {
            writable(list, type);
            Objects.requireNonNull(operator);
            list.replaceAll(element -> vet(operator.apply(element)));
        }

        @Override
        public E remove(int index) {
            return writable(list, type).remove(index);
        }

        @Override
        public void sort(Comparator<? super E> order) {
            writable(list, type).sort(order);
        }

        @Override
        public List<E> subList(int from, int to) {
            return list(list.subList(from, to), type);
        }

        @Override
        public ListIterator<E> listIterator() {
            return new ListCursor<>(list.listIterator(), this);
        }

        @Override
        public ListIterator<E> listIterator(int index) {
            return new ListCursor<>(list.listIterator(index), this);
        }
    }

    static final class OfIndexedList<E> extends OfList<E> implements RandomAccess {
        OfIndexedList(List<E> inner, Class<?> type) {
            super(inner, type);
        }
    }

    static class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Set<E> inner, Class<?> type) {
            super(inner, type);
        }

        @Override
        public boolean equals(Object other) {
            return other == this || inner.equals(other);
        }

        @Override
        public int hashCode() {
            return inner.hashCode();
        }
    }

    static class OfSortedSet<E> extends OfSet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        OfSortedSet(SortedSet<E> inner, Class<?> type) {
            super(inner, type);
            sorted = inner;
        }

        @Override
        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        @Override
        public E first() {
            return sorted.first();
        }

        @Override
        public E last() {
            return sorted.last();
        }

        @Override
        public SortedSet<E> subSet(E from, E to) {
            return new OfSortedSet<>(sorted.subSet(from, to), type);
        }

        @Override
        public SortedSet<E> headSet(E to) {
            return new OfSortedSet<>(sorted.headSet(to), type);
        }

        @Override
        public SortedSet<E> tailSet(E from) {
            return new OfSortedSet<>(sorted.tailSet(from), type);
        }
    }

    static final class OfNavigableSet<E> extends OfSortedSet<E> implements NavigableSet<E> {
        private final NavigableSet<E> navigable;

        OfNavigableSet(NavigableSet<E> inner, Class<?> type) {
            super(inner, type);
            navigable = inner;
        }

        @Override
        public E lower(E element) {
            return navigable.lower(element);
        }

        @Override
        public E floor(E element) {
            return navigable.floor(element);
        }

        @Override
        public E ceiling(E element) {
            return navigable.ceiling(element);
        }

        @Override
        public E higher(E element) {
            return navigable.higher(element);
        }

        @Override
        public E pollFirst() {
            return writable(navigable, type).pollFirst();
        }

        @Override
        public E pollLast() {
            return writable(navigable, type).pollLast();
        }

        @Override
        public Iterator<E> descendingIterator() {
            return new Cursor<>(navigable.descendingIterator(), type);
        }

        @Override
        public NavigableSet<E> descendingSet() {
            return new OfNavigableSet<>(navigable.descendingSet(), type);
        }

        @Override
        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new OfNavigableSet<>(
                    navigable.subSet(from, fromInclusive, to, toInclusive), type);
        }

        @Override
        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new OfNavigableSet<>(navigable.headSet(to, inclusive), type);
        }

        @Override
        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new OfNavigableSet<>(navigable.tailSet(from, inclusive), type);
        }
    }
}
