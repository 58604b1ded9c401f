package java.util;

import java.io.Serializable;

/** The empty, singleton and repeating collections of {@link Collections}. */
final class Constants {
    private Constants() {}

    static final class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E element;

        Copies(int count, E element) {
            this.count = count;
            this.element = element;
        }

        public int size() {
            return count;
        }

        public E get(int index) {
            if (index < 0 || index >= count) {
                throw count == 0 ? new IndexOutOfBoundsException("Index: " + index)
                                 : badIndex(index, count);
            }
            return element;
        }

        public boolean contains(Object other) {
            return count > 0 && Objects.equals(other, element);
        }

        public void sort(Comparator<? super E> order) {
            if (count > 1) {
                throw new UnsupportedOperationException();
            }
        }
    }

    /** A set of no element or of one. */
    static final class TinySet<E> extends AbstractSet<E> implements Serializable {
        private final int size;
        private final E element;

        TinySet(int size, E element) {
            this.size = size;
            this.element = element;
        }

        public int size() {
            return size;
        }

        public boolean contains(Object other) {
            return size > 0 && Objects.equals(other, element);
        }

        public Iterator<E> iterator() {
            return new CountedCursor<>(size, index -> element);
        }
    }

    static final class TinyMap<K, V> extends FixedMap<K, V> {
        private final Set<Entry<K, V>> entries;

        TinyMap(Set<Entry<K, V>> entries) {
            this.entries = entries;
        }

        public Set<Entry<K, V>> entrySet() {
            return entries;
        }
    }
}
