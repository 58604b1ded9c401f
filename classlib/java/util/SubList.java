package java.util;

import java.util.function.Predicate;

/** A range of a list. Changes go straight to the root, and then resize the enclosing ranges. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> root;
    private final SubList<E> parent;
    private final int offset;
    private int size;

    private SubList(AbstractList<E> root, SubList<E> parent, int from, int to) {
        this.root = root;
        this.parent = parent;
        offset = parent == null ? from : parent.offset + from;
        size = to - from;
        modCount = parent == null ? root.modCount : parent.modCount;
    }

    static <E> List<E> of(AbstractList<E> root, SubList<E> parent, int from, int to, int size) {
        checkRange(from, to, size);
        return root instanceof RandomAccess ? new Indexed<>(root, parent, from, to)
                : new SubList<>(root, parent, from, to);
    }

    static void checkRange(int from, int to, int size) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }

    @Override
    public int size() {
        root.checkUnchanged(modCount);
        return size;
    }

    @Override
    public E get(int index) {
        return root.get(rootIndex(index));
    }

    @Override
    public E set(int index, E element) {
        return root.set(rootIndex(index), element);
    }

    @Override
    public void add(int index, E element) {
        root.add(rootPosition(index), element);
        resize(1);
    }

    @Override
    public E remove(int index) {
        E removed = root.remove(rootIndex(index));
        resize(-1);
        return removed;
    }

    @Override
    protected void removeRange(int from, int to) {
        root.removeRange(rootPosition(from), offset + to);
        resize(from - to);
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        int position = rootPosition(index);
        if (other.isEmpty()) {
            return false;
        }
        int before = root.size();
        root.addAll(position, other);
        resize(root.size() - before);
        return true;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(Objects.requireNonNull(filter));
    }

    @Override
    boolean removeMatching(Predicate<? super E> filter) {
        if (!(root instanceof ArrayList<E> array)) {
            return super.removeMatching(filter);
        }
        int removed = array.removeMatching(filter, offset, offset + size());
        resize(-removed);
        return removed > 0;
    }

    @Override
    public List<E> subList(int from, int to) {
        return of(root, this, from, to, size);
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new Cursor(root.listIterator(rootPosition(index)));
    }

    private int rootIndex(int index) {
        Objects.checkIndex(index, size);
        root.checkUnchanged(modCount);
        return offset + index;
    }

    private int rootPosition(int index) {
        checkPosition(index, size());
        return offset + index;
    }

    private void resize(int change) {
        for (SubList<E> range = this; range != null; range = range.parent) {
            range.size += change;
            range.modCount = root.modCount;
        }
    }

    private final class Cursor implements ListIterator<E> {
        private final ListIterator<E> inRoot;

        Cursor(ListIterator<E> inRoot) {
            this.inRoot = inRoot;
        }

        @Override
        public boolean hasNext() {
            return inRoot.nextIndex() - offset < size;
        }

        @Override
        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return inRoot.next();
        }

        @Override
        public boolean hasPrevious() {
            return inRoot.nextIndex() > offset;
        }

        @Override
        public E previous() {
            if (!hasPrevious()) {
                throw new NoSuchElementException();
            }
            return inRoot.previous();
        }

        @Override
        public int nextIndex() {
            return inRoot.nextIndex() - offset;
        }

        @Override
        public int previousIndex() {
            return nextIndex() - 1;
        }

        @Override
        public void remove() {
            inRoot.remove();
            resize(-1);
        }

        @Override
        public void set(E element) {
            inRoot.set(element);
        }

        @Override
        public void add(E element) {
            inRoot.add(element);
            resize(1);
        }
    }

    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> root, SubList<E> parent, int from, int to) {
            super(root, parent, from, to);
        }
    }
}
