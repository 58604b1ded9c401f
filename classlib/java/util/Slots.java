package java.util;

import java.util.function.Predicate;

/** Work on the arrays of references in which collections keep their elements. */
final class Slots {
    static final Object[] NONE = {};

    private Slots() {}

    /** A copy of any length, as a plain {@code Object[]}. */
    static Object[] resize(Object[] slots, int length) {
        Object[] copy = new Object[length];
        System.arraycopy(slots, 0, copy, 0, length < slots.length ? length : slots.length);
        return copy;
    }

    /** The length to grow to: half as much again, or what is needed if that is more. */
    static int grownLength(int length, int needed) {
        if (needed < 0) {
            throw new OutOfMemoryError("Required array length is too large");
        }
        int preferred = length + (length >> 1);
        return preferred > needed ? preferred : needed;
    }

    /** A collection's elements in a plain array that nothing else refers to. */
    static Object[] snapshot(Collection<?> source) {
        Object[] elements = source.toArray();
        return source.getClass() == ArrayList.class ? elements : resize(elements, elements.length);
    }

    /** Copies out the first slots as {@link Collection#toArray(Object[])} specifies. */
    @SuppressWarnings("unchecked")
    static <T> T[] export(Object[] slots, int size, T[] array) {
        if (array.length < size) {
            return (T[]) Arrays.copyOf(slots, size, array.getClass());
        }
        System.arraycopy(slots, 0, array, 0, size);
        if (array.length > size) {
            array[size] = null;
        }
        return array;
    }

    static int indexOf(Object[] slots, int from, int to, Object wanted) {
        for (int i = from; i < to; i++) {
            if (wanted == null ? slots[i] == null : wanted.equals(slots[i])) {
                return i;
            }
        }
        return -1;
    }

    static int lastIndexOf(Object[] slots, int last, Object wanted) {
        for (int i = last; i >= 0; i--) {
            if (wanted == null ? slots[i] == null : wanted.equals(slots[i])) {
                return i;
            }
        }
        return -1;
    }

    static void clear(Object[] slots, int from, int to) {
        for (int i = from; i < to; i++) {
            slots[i] = null;
        }
    }

    /** The slots whose elements pass the filter, counted from {@code from}; null if none does. */
    @SuppressWarnings("unchecked")
    static <E> BitSet mark(Object[] slots, int from, int to, Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        BitSet marks = null;
        for (int i = from; i < to; i++) {
            if (filter.test((E) slots[i])) {
                if (marks == null) {
                    marks = new BitSet(to - from);
                }
                marks.set(i - from);
            }
        }
        return marks;
    }

    /** Closes up the marked slots and returns the new size. */
    static int sweep(Object[] slots, int from, int size, BitSet marks) {
        int kept = from;
        int end = from + marks.length();
        for (int i = from; i < end; i++) {
            if (!marks.get(i - from)) {
                slots[kept++] = slots[i];
            }
        }
        return cut(slots, kept, end, size);
    }

    /** Closes up a range of slots and returns the new size. */
    static int cut(Object[] slots, int from, int to, int size) {
        System.arraycopy(slots, to, slots, from, size - to);
        int rest = size - (to - from);
        clear(slots, rest, size);
        return rest;
    }
}
