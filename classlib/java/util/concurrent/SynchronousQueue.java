package java.util.concurrent;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import takt.internal.Threads;
import takt.internal.Waits;

/** A queue without room: each element goes straight from a producer to a consumer. */
public class SynchronousQueue<E> extends HandOffQueue<E> implements BlockingQueue<E>, Serializable {
    public SynchronousQueue() {
        this(false);
    }

    public SynchronousQueue(boolean fair) {
        super(fair);
    }

    @Override
    public boolean offer(E element) {
        return handOver(element);
    }

    @Override
    public void put(E element) throws InterruptedException {
        handOverWithin(element, Threads.FOREVER);
    }

    @Override
    public boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return handOverWithin(element, Waits.limit(timeout, unit));
    }

    @Override
    public int size() {
        return 0;
    }

    @Override
    public int remainingCapacity() {
        return 0;
    }

    @Override
    public E peek() {
        return null;
    }

    @Override
    public void clear() {}

    @Override
    public Iterator<E> iterator() {
        return Collections.emptyIterator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.emptySpliterator();
    }
}
