package java.util;

import java.io.Serializable;

/** Collections that present another container in a different shape. */
final class Adapters {
    private Adapters() {}

    /** The list of {@link Arrays#asList}. */
    static final class ArrayAsList<E>
            extends AbstractList<E> implements RandomAccess, Serializable {
        private final E[] array;

        ArrayAsList(E[] array) {
            this.array = Objects.requireNonNull(array);
        }

        @Override
        public int size() {
            return array.length;
        }

        @Override
        public E get(int index) {
            return array[index];
        }

        @Override
        public E set(int index, E element) {
            E old = array[index];
            array[index] = element;
            return old;
        }

        @Override
        public int indexOf(Object element) {
            return Slots.indexOf(array, 0, array.length, element);
        }

        @Override
        public boolean contains(Object element) {
            return indexOf(element) >= 0;
        }

        @Override
        public Object[] toArray() {
            return Slots.resize(array, array.length);
        }

        @Override
        public void sort(Comparator<? super E> order) {
            MergeSort.sort(array, 0, array.length, order);
        }
    }

    static final class MapAsSet<E> extends AbstractSet<E> implements Serializable {
        private final Map<E, Boolean> map;
        private final Set<E> keys;

        MapAsSet(Map<E, Boolean> map) {
            if (!map.isEmpty()) {
                throw new IllegalArgumentException("Map is non-empty");
            }
            this.map = map;
            keys = map.keySet();
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(Object element) {
            return map.containsKey(element);
        }

        @Override
        public boolean add(E element) {
            return map.put(element, Boolean.TRUE) == null;
        }

        @Override
        public boolean addAll(Collection<? extends E> other) {
            // An eviction from a linked map could not be undone, so that allocates first.
            if ((map instanceof LinkedHashMap || map.getClass() == HashMap.class)
                    && Bulk.isDeniable()) {
                return ((HashMap<E, Boolean>) map).putKeys(other, Boolean.TRUE);
            }
            return super.addAll(other);
        }

        @Override
        public boolean remove(Object element) {
            return map.remove(element) != null;
        }

        @Override
        public boolean removeAll(Collection<?> other) {
            return keys.removeAll(other);
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Iterator<E> iterator() {
            return keys.iterator();
        }

        @Override
        public Spliterator<E> spliterator() {
            return keys.spliterator();
        }

        @Override
        public int hashCode() {
            return keys.hashCode();
        }

        @Override
        Runnable checkpoint(int additions) {
            return map instanceof AbstractMap<E, Boolean> store ? store.checkpoint(additions)
                    : null;
        }
    }

    static final class DequeAsStack<E> extends AbstractQueue<E> implements Serializable {
        private final Deque<E> deque;

        DequeAsStack(Deque<E> deque) {
            this.deque = Objects.requireNonNull(deque);
        }

        @Override
        public int size() {
            return deque.size();
        }

        @Override
        public boolean add(E element) {
            deque.addFirst(element);
            return true;
        }

        @Override
        public boolean offer(E element) {
            return deque.offerFirst(element);
        }

        @Override
        public E poll() {
            return deque.pollFirst();
        }

        @Override
        public E remove() {
            return deque.removeFirst();
        }

        @Override
        public E peek() {
            return deque.peekFirst();
        }

        @Override
        public E element() {
            return deque.getFirst();
        }

        @Override
        public void clear() {
            deque.clear();
        }

        @Override
        public Iterator<E> iterator() {
            return deque.iterator();
        }

        @Override
        public Spliterator<E> spliterator() {
            return deque.spliterator();
        }
    }
}
