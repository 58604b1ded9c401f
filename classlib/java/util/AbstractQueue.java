package java.util;

/** The throwing operations of a queue in terms of those that report failure by their result. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    @Override
    public boolean add(E element) {
        if (!offer(element)) {
            throw new IllegalStateException("Queue full");
        }
        return true;
    }

    @Override
    public E remove() {
        return present(poll());
    }

    @Override
    public E element() {
        return present(peek());
    }

    @Override
    public void clear() {
        Bulk.complete(() -> {
            while (poll() != null) {
                continue;
            }
        });
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        if (Objects.requireNonNull(other) == this) {
            throw new IllegalArgumentException();
        }
        return Bulk.addAll(this, other);
    }

    static <E> E present(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }
}
