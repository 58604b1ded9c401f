package java.util;

/** The operations of a list in terms of its list iterator. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    public abstract ListIterator<E> listIterator(int index);

    public Iterator<E> iterator() {
        return listIterator();
    }

    public E get(int index) {
        return step(listIterator(index), index);
    }

    public E set(int index, E element) {
        ListIterator<E> cursor = listIterator(index);
        E old = step(cursor, index);
        cursor.set(element);
        return old;
    }

    public void add(int index, E element) {
        listIterator(index).add(element);
    }

    public E remove(int index) {
        ListIterator<E> cursor = listIterator(index);
        E old = step(cursor, index);
        cursor.remove();
        return old;
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        return Bulk.insertAll(this, index, other);
    }

    private E step(ListIterator<E> cursor, int index) {
        try {
            return cursor.next();
        } catch (NoSuchElementException pastTheEnd) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
    }
}
