package java.util;

import java.util.function.Predicate;

/** The operations of a collection in terms of its iterator, its size and {@code add}. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object element) {
        for (E present : this) {
            if (element == null ? present == null : element.equals(present)) {
                return true;
            }
        }
        return false;
    }

    public Object[] toArray() {
        // The size is only a hint: weak and concurrent collections change while they are read.
        Object[] elements = new Object[size()];
        int count = 0;
        for (E element : this) {
            if (count == elements.length) {
                elements = Slots.resize(elements, Slots.grownLength(count, count + 1));
            }
            elements[count++] = element;
        }
        return count == elements.length ? elements : Slots.resize(elements, count);
    }

    public <T> T[] toArray(T[] array) {
        ArrayList<E> elements = new ArrayList<>(size());
        for (E element : this) {
            elements.add(element);
        }
        return elements.toArray(array);
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object element) {
        for (Iterator<E> cursor = iterator(); cursor.hasNext();) {
            E present = cursor.next();
            if (element == null ? present == null : element.equals(present)) {
                cursor.remove();
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        return Bulk.addAll(this, other);
    }

    public boolean removeAll(Collection<?> other) {
        return removeMatching(other::contains);
    }

    public boolean retainAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeMatching(element -> !other.contains(element));
    }

    public void clear() {
        Iterator<E> cursor = iterator();
        Bulk.complete(() -> {
            while (cursor.hasNext()) {
                cursor.next();
                cursor.remove();
            }
        });
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (E element : this) {
            text.append(separator).append(element == this ? "(this Collection)" : element);
            separator = ", ";
        }
        return text.append(']').toString();
    }

    /** What bulk removals come down to. Unlike {@code removeIf}, a program cannot override it. */
    boolean removeMatching(Predicate<? super E> filter) {
        return Bulk.removeIf(this, filter);
    }

    /**
     * Returns what brings back the hidden state of now (layout, modification count) once up to
     * {@code additions} elements have been added and taken out again; null if there is none.
     */
    Runnable checkpoint(int additions) {
        return null;
    }
}
