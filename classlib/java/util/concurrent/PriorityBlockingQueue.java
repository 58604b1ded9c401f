package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Spliterator;
import java.util.Spliterators;

/** A priority queue at which threads can wait. */
public class PriorityBlockingQueue<E> extends HeapQueue<E>
        implements BlockingQueue<E>, Serializable {
    public PriorityBlockingQueue() {
        super(new PriorityQueue<>());
    }

    public PriorityBlockingQueue(int initialCapacity) {
        this(initialCapacity, null);
    }

    public PriorityBlockingQueue(int initialCapacity, Comparator<? super E> comparator) {
        super(new PriorityQueue<>(initialCapacity, comparator));
    }

    public PriorityBlockingQueue(Collection<? extends E> elements) {
        super(heapOf(elements));
    }

    private static <E> PriorityQueue<E> heapOf(Collection<? extends E> elements) {
        if (elements instanceof PriorityBlockingQueue<? extends E> other) {
            synchronized (other.lock) {
                return new PriorityQueue<>(other.store);
            }
        }
        return new PriorityQueue<>(elements);
    }

    public Comparator<? super E> comparator() {
        return ((PriorityQueue<E>) store).comparator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(toArray(), Spliterator.NONNULL);
    }
}
