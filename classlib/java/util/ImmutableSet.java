package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The set of {@link Set#of}. It iterates in the order given, and hashes only when it is large. */
@SuppressWarnings("unchecked")
final class ImmutableSet<E> extends AbstractSet<E> implements Serializable {
    private static final int MOST_UNHASHED = 4;
    private static final int GOLDEN_RATIO = 0x9e3779b9;
    private static final Set<?> EMPTY = new ImmutableSet<>(Slots.NONE, "");

    final Object[] elements;

    /** An open hash table of positions in {@code elements}, counted from 1. Null in a small set. */
    private final int[] positions;

    /** Takes over the array. {@code role} is what a message calls a duplicate. */
    ImmutableSet(Object[] elements, String role) {
        this.elements = elements;
        positions = elements.length > MOST_UNHASHED ? new int[2 * elements.length + 1] : null;
        for (int i = 0; i < elements.length; i++) {
            int slot = positions == null ? -1 : probe(elements[i]);
            if (positions == null ? indexOf(elements[i]) < i : positions[slot] != 0) {
                throw new IllegalArgumentException("duplicate " + role + ": " + elements[i]);
            }
            if (positions != null) {
                positions[slot] = i + 1;
            }
        }
    }

    static <E> Set<E> empty() {
        return (Set<E>) EMPTY;
    }

    static <E> Set<E> adopt(Object... elements) {
        return elements.length == 0 ? empty() : new ImmutableSet<>(elements, "element");
    }

    /** The slot that has this element's position, or the free one where that would go. */
    private int probe(Object element) {
        int slot = ((element.hashCode() * GOLDEN_RATIO) >>> 1) % positions.length;
        while (positions[slot] != 0 && !element.equals(elements[positions[slot] - 1])) {
            slot = (slot + 1) % positions.length;
        }
        return slot;
    }

    int indexOf(Object element) {
        if (positions != null) {
            return positions[probe(element)] - 1;
        }
        Objects.requireNonNull(element);
        for (int i = 0; i < elements.length; i++) {
            if (element == elements[i] || element.equals(elements[i])) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int size() {
        return elements.length;
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public Iterator<E> iterator() {
        return new CountedCursor<>(elements.length, index -> (E) elements[index]);
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean retainAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }
}
