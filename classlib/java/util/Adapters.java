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

        public int size() {
            return array.length;
        }

        public E get(int index) {
            return array[index];
        }

        public E set(int index, E element) {
            E old = array[index];
            array[index] = element;
            return old;
        }

        public int indexOf(Object element) {
            return Slots.indexOf(array, 0, array.length, element);
        }

        public boolean contains(Object element) {
            return indexOf(element) >= 0;
        }

        public Object[] toArray() {
            return Slots.resize(array, array.length);
        }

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

        public int size() {
            return map.size();
        }

        public boolean contains(Object element) {
            return map.containsKey(element);
        }

        public boolean add(E element) {
            return map.put(element, Boolean.TRUE) == null;
        }

        public boolean addAll(Collection<? extends E> other) {
            boolean plain =
                    map.getClass() == HashMap.class || map.getClass() == LinkedHashMap.class;
            if (plain && Bulk.isDeniable()) {
                return ((HashMap<E, Boolean>) map).putKeys(other, Boolean.TRUE);
            }
            return super.addAll(other);
        }

        public boolean remove(Object element) {
            return map.remove(element) != null;
        }

        public boolean removeAll(Collection<?> other) {
            return keys.removeAll(other);
        }

        public void clear() {
            map.clear();
        }

        public Iterator<E> iterator() {
            return keys.iterator();
        }

        public Spliterator<E> spliterator() {
            return keys.spliterator();
        }

        public int hashCode() {
            return keys.hashCode();
        }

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

        public int size() {
            return deque.size();
        }

        public boolean add(E element) {
            deque.addFirst(element);
            return true;
        }

        public boolean offer(E element) {
            return deque.offerFirst(element);
        }

        public E poll() {
            return deque.pollFirst();
        }

        public E remove() {
            return deque.removeFirst();
        }

        public E peek() {
            return deque.peekFirst();
        }

        public E element() {
            return deque.getFirst();
        }

        public void clear() {
            deque.clear();
        }

        public Iterator<E> iterator() {
            return deque.iterator();
        }

        public Spliterator<E> spliterator() {
            return deque.spliterator();
        }
    }
}
