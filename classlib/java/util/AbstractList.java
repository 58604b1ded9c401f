package java.util;

/** The operations of a list in terms of access by index. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;

    protected AbstractList() {}

    @Override
    public abstract E get(int index);

    @Override
    public boolean add(E element) {
        add(size(), element);
        return true;
    }

    @Override
    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int indexOf(Object element) {
        for (ListIterator<E> cursor = listIterator(); cursor.hasNext();) {
            if (Objects.equals(element, cursor.next())) {
                return cursor.previousIndex();
            }
        }
        return -1;
    }

    @Override
    public int lastIndexOf(Object element) {
        for (ListIterator<E> cursor = listIterator(size()); cursor.hasPrevious();) {
            if (Objects.equals(element, cursor.previous())) {
                return cursor.nextIndex();
            }
        }
        return -1;
    }

    @Override
    public void clear() {
        removeRange(0, size());
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        checkPosition(index, size());
        return Bulk.insertAll(this, index, other);
    }

    @Override
    public Iterator<E> iterator() {
        return new IndexCursor<>(this, 0);
    }

    @Override
    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size());
        return new IndexCursor<>(this, index);
    }

    @Override
    public List<E> subList(int from, int to) {
        return SubList.of(this, null, from, to, size());
    }

    @Override
    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List<?> that)) {
            return false;
        }
        Iterator<?> theirs = that.iterator();
        for (E element : this) {
            if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (E element : this) {
            hash = 31 * hash + (element == null ? 0 : element.hashCode());
        }
        return hash;
    }

    protected void removeRange(int from, int to) {
        ListIterator<E> cursor = listIterator(from);
        Bulk.complete(() -> {
            for (int i = from; i < to; i++) {
                cursor.next();
                cursor.remove();
            }
        });
    }

    @Override
    Runnable checkpoint(int additions) {
        int saved = modCount;
        return () -> modCount = saved;
    }

    final void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
    }

    /** Checks a place between elements, where the end counts too. */
    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) {
            throw badIndex(index, size);
        }
    }

    static IndexOutOfBoundsException badIndex(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }
}
