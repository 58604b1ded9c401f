package java.util;

import java.util.function.Predicate;

/** The operations of a collection in terms of its iterator, its size and {@code add}. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    @Override
    public abstract Iterator<E> iterator();

    @Override
    public abstract int size();

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean contains(Object element) {
        for (E present : this) {
            if (element == null ? present == null : element.equals(present)) {
                return true;
            }
        }
        return false;
    }

    @Override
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

    @Override
    public <T> T[] toArray(T[] array) {
        ArrayList<E> elements = new ArrayList<>(size());
        for (E element : this) {
            elements.add(element);
        }
        return elements.toArray(array);
    }

    @Override
    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    @Override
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

    @Override
    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return Bulk.addAll(this, other);
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        return removeMatching(other::contains);
    }

    @Override
    public boolean retainAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeMatching(element -> !other.contains(element));
    }

    @Override
    public void clear() {
        Iterator<E> cursor = iterator();
        Bulk.complete(() -> {
            while (cursor.hasNext()) {
                cursor.next();
                cursor.remove();
            }
        });
    }

    @Override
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
