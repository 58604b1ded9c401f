package java.util.concurrent;

import java.util.Collection;
import java.util.PriorityQueue;
import takt.internal.Threads;
import takt.internal.Waits;

/** A queue whose elements can only be taken once their delays have passed. */
public class DelayQueue<E extends Delayed> extends HeapQueue<E> implements BlockingQueue<E> {
    public DelayQueue() {
        super(new PriorityQueue<>());
    }

    public DelayQueue(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    @Override
    boolean isDue(E element) {
        return element.getDelay(TimeUnit.NANOSECONDS) <= 0;
    }

    @Override
    long longestSleep() {
        E first = store.peek();
        return first == null ? Threads.FOREVER : Waits.limit(first.getDelay(TimeUnit.NANOSECONDS));
    }

    // Compiled programs call these with Delayed in their descriptors.

    @Override
    public boolean add(E element) {
        return offer(element);
    }

    @Override
    public boolean offer(E element) {
        return super.offer(element);
    }

    @Override
    public void put(E element) {
        offer(element);
    }

    @Override
    public boolean offer(E element, long timeout, TimeUnit unit) {
        return offer(element);
    }

    @Override
    public E poll() {
        return super.poll();
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return super.poll(timeout, unit);
    }

    @Override
    public E take() throws InterruptedException {
        return super.take();
    }

    @Override
    public E peek() {
        return super.peek();
    }
}
