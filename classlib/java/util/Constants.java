package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The empty, singleton and repeating collections of {@link Collections}. */
final class Constants {
    private Constants() {}

    /** A singleton refuses {@code removeIf} even when nothing matches. */
    private static boolean refuse() {
        throw new UnsupportedOperationException();
    }

    static final class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E element;

        Copies(int count, E element) {
            this.count = count;
            this.element = element;
        }

        @Override
        public int size() {
            return count;
        }

        @Override
        public E get(int index) {
            if (index < 0 || index >= count) {
                throw count == 0 ? new IndexOutOfBoundsException("Index: " + index)
                        : badIndex(index, count);
            }
            return element;
        }

        @Override
        public boolean contains(Object other) {
            return count > 0 && Objects.equals(other, element);
        }

        @Override
        public void sort(Comparator<? super E> order) {
            if (count > 1) {
                throw new UnsupportedOperationException();
            }
        }

        @Override
        public boolean removeIf(Predicate<? super E> filter) {
            return count == 1 ? refuse() : super.removeIf(filter);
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

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean contains(Object other) {
            return size > 0 && Objects.equals(other, element);
        }

        @Override
        public Iterator<E> iterator() {
            return new CountedCursor<>(size, index -> element);
        }

        @Override
        public boolean removeIf(Predicate<? super E> filter) {
            return size == 1 ? refuse() : super.removeIf(filter);
        }
    }

    static final class TinyMap<K, V> extends FixedMap<K, V> {
        private final Set<Entry<K, V>> entries;

        TinyMap(Set<Entry<K, V>> entries) {
            this.entries = entries;
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return entries;
        }
    }
}
