package java.util;

/** A fail-fast iterator that reaches a list by index. */
class IndexCursor<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    int next;

    /** The index last returned, or -1 if there is nothing to set or remove. */
    int last = -1;
    int expectedModCount;

    IndexCursor(AbstractList<E> list, int next) {
        this.list = list;
        this.next = next;
        expectedModCount = list.modCount;
    }

    @Override
    public boolean hasNext() {
        return next != list.size();
    }

    @Override
    public E next() {
        E element = visit(next);
        next++;
        return element;
    }

    @Override
    public boolean hasPrevious() {
        return next != 0;
    }

    @Override
    public E previous() {
        E element = visit(next - 1);
        next--;
        return element;
    }

    private E visit(int index) {
        list.checkUnchanged(expectedModCount);
        try {
            E element = list.get(index);
            last = index;
            return element;
        } catch (IndexOutOfBoundsException pastTheEnd) {
            throw new NoSuchElementException();
        }
    }

    @Override
    public int nextIndex() {
        return next;
    }

    @Override
    public int previousIndex() {
        return next - 1;
    }

    @Override
    public void remove() {
        checkLast();
        list.remove(last);
        if (last < next) {
            next--;
        }
        last = -1;
        expectedModCount = list.modCount;
    }

    @Override
    public void set(E element) {
        checkLast();
        list.set(last, element);
        expectedModCount = list.modCount;
    }

    @Override
    public void add(E element) {
        list.checkUnchanged(expectedModCount);
        list.add(next, element);
        next++;
        last = -1;
        expectedModCount = list.modCount;
    }

    private void checkLast() {
        if (last < 0) {
            throw new IllegalStateException();
        }
        list.checkUnchanged(expectedModCount);
    }
}
