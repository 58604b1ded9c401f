package java.util.concurrent;

import java.util.Collection;
import java.util.Queue;

/** A queue at which threads can wait for an element or for room. */
public interface BlockingQueue<E> extends Queue<E> {
    boolean add(E element);

    boolean offer(E element);

    void put(E element) throws InterruptedException;

    boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException;

    E take() throws InterruptedException;

    E poll(long timeout, TimeUnit unit) throws InterruptedException;

    int remainingCapacity();

    boolean remove(Object element);

    boolean contains(Object element);

    int drainTo(Collection<? super E> target);

    int drainTo(Collection<? super E> target, int most);
}
