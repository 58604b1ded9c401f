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

        public int size() {
            return inner.size();
        }

        public boolean isEmpty() {
            return inner.isEmpty();
        }

        public boolean contains(Object element) {
            return inner.contains(element);
        }

        public boolean containsAll(Collection<?> other) {
            return inner.containsAll(other);
        }

        public Object[] toArray() {
            return inner.toArray();
        }

        public <T> T[] toArray(T[] array) {
            return inner.toArray(array);
        }

        public String toString() {
            return inner.toString();
        }

        public void forEach(Consumer<? super E> action) {
            inner.forEach(action);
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

        public Iterator<E> iterator() {
            return new Cursor<>(inner.iterator(), type);
        }

        public boolean add(E element) {
            return writable(inner, type).add(vet(element));
        }

        public boolean addAll(Collection<? extends E> other) {
            return writable(inner, type).addAll(vetAll(other));
        }

        public boolean remove(Object element) {
            return writable(inner, type).remove(element);
        }

        public boolean removeAll(Collection<?> other) {
            return writable(inner, type).removeAll(other);
        }

        public boolean retainAll(Collection<?> other) {
            return writable(inner, type).retainAll(other);
        }

        public boolean removeIf(Predicate<? super E> filter) {
            return writable(inner, type).removeIf(filter);
        }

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

        public boolean hasNext() {
            return inner.hasNext();
        }

        public E next() {
            return inner.next();
        }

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

        public boolean hasPrevious() {
            return inner.hasPrevious();
        }

        public E previous() {
            return inner.previous();
        }

        public int nextIndex() {
            return inner.nextIndex();
        }

        public int previousIndex() {
            return inner.previousIndex();
        }

        public void set(E element) {
            writable(inner, type).set(view.vet(element));
        }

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

        public boolean offer(E element) {
            return queue.offer(vet(element));
        }

        public E remove() {
            return queue.remove();
        }

        public E poll() {
            return queue.poll();
        }

        public E element() {
            return queue.element();
        }

        public E peek() {
            return queue.peek();
        }

        public int hashCode() {
            return queue.hashCode();
        }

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

        public E get(int index) {
            return list.get(index);
        }

        public int indexOf(Object element) {
            return list.indexOf(element);
        }

        public int lastIndexOf(Object element) {
            return list.lastIndexOf(element);
        }

        public int hashCode() {
            return list.hashCode();
        }

        public boolean equals(Object other) {
            return other == this || inner.equals(other);
        }

        public E set(int index, E element) {
            return writable(list, type).set(index, vet(element));
        }

        public void add(int index, E element) {
            writable(list, type).add(index, vet(element));
        }

        public boolean addAll(int index, Collection<? extends E> other) {
            return writable(list, type).addAll(index, vetAll(other));
        }

        public void replaceAll(UnaryOperator<E> operator) {
            writable(list, type);
            Objects.requireNonNull(operator);
            list.replaceAll(element -> vet(operator.apply(element)));
        }

        public E remove(int index) {
            return writable(list, type).remove(index);
        }

        public void sort(Comparator<? super E> order) {
            writable(list, type).sort(order);
        }

        public List<E> subList(int from, int to) {
            return list(list.subList(from, to), type);
        }

        public ListIterator<E> listIterator() {
            return new ListCursor<>(list.listIterator(), this);
        }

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

        public boolean equals(Object other) {
            return other == this || inner.equals(other);
        }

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

        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        public E first() {
            return sorted.first();
        }

        public E last() {
            return sorted.last();
        }

        public SortedSet<E> subSet(E from, E to) {
            return new OfSortedSet<>(sorted.subSet(from, to), type);
        }

        public SortedSet<E> headSet(E to) {
            return new OfSortedSet<>(sorted.headSet(to), type);
        }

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

        public E lower(E element) {
            return navigable.lower(element);
        }

        public E floor(E element) {
            return navigable.floor(element);
        }

        public E ceiling(E element) {
            return navigable.ceiling(element);
        }

        public E higher(E element) {
            return navigable.higher(element);
        }

        public E pollFirst() {
            return writable(navigable, type).pollFirst();
        }

        public E pollLast() {
            return writable(navigable, type).pollLast();
        }

        public Iterator<E> descendingIterator() {
            return new Cursor<>(navigable.descendingIterator(), type);
        }

        public NavigableSet<E> descendingSet() {
            return new OfNavigableSet<>(navigable.descendingSet(), type);
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new OfNavigableSet<>(
                    navigable.subSet(from, fromInclusive, to, toInclusive), type);
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new OfNavigableSet<>(navigable.headSet(to, inclusive), type);
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new OfNavigableSet<>(navigable.tailSet(from, inclusive), type);
        }
    }
}
