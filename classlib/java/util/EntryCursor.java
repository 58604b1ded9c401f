package java.util;

/** A fail-fast iterator over one part of the entries {@code N} that a map keeps. */
abstract class EntryCursor<N extends MapEntry<?, ?>, T> implements Iterator<T> {
    private final int part;
    private int expectedModCount;
    private N last;
    N next;

    EntryCursor(int part, N first, int modCount) {
        this.part = part;
        next = first;
        expectedModCount = modCount;
    }

    abstract int modCount();

    abstract N after(N entry);

    abstract void delete(N entry);

    @Override
    public final boolean hasNext() {
        return next != null;
    }

    @Override
    @SuppressWarnings("unchecked")
    public final T next() {
        N entry = next;
        if (modCount() != expectedModCount) {
            throw new ConcurrentModificationException();
        }
        if (entry == null) {
            throw new NoSuchElementException();
        }
        Object result = part == AbstractMap.KEYS ? entry.getKey() : part == AbstractMap.VALUES
                ? entry.value : entry;
        next = after(entry);
        last = entry;
        return (T) result;
    }

    @Override
    public final void remove() {
        if (last == null) {
            throw new IllegalStateException();
        }
        if (modCount() != expectedModCount) {
            throw new ConcurrentModificationException();
        }
        delete(last);
        last = null;
        expectedModCount = modCount();
    }
}
