package java.util;

/** The operations of a list in terms of its list iterator. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    @Override
    public abstract ListIterator<E> listIterator(int index);

    @Override
    public Iterator<E> iterator() {
        return listIterator();
    }

    @Override
    public E get(int index) {
        return step(listIterator(index), index);
    }

    @Override
    public E set(int index, E element) {
        ListIterator<E> cursor = listIterator(index);
        E old = step(cursor, index);
        cursor.set(element);
        return old;
    }

    @Override
    public void add(int index, E element) {
        listIterator(index).add(element);
    }

    @Override
    public E remove(int index) {
        ListIterator<E> cursor = listIterator(index);
        E old = step(cursor, index);
        cursor.remove();
        return old;
    }

    @Override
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
