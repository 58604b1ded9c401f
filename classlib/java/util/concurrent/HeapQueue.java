package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** A blocking queue without a bound that gives its least element first. */
abstract class HeapQueue<E> extends MonitorQueue<E> {
    HeapQueue(PriorityQueue<E> heap) {
        super(heap, Integer.MAX_VALUE);
    }

    /** Whether the least element may be taken now. */
    boolean isDue(E element) {
        return true;
    }

    @Override
    final boolean isReady(boolean putting) {
        return putting || !store.isEmpty() && isDue(store.peek());
    }

    @Override
    final List<E> front(int most) {
        List<E> front = new ArrayList<>();
        if (isReady(false)) {
            PriorityQueue<E> copy = new PriorityQueue<>((PriorityQueue<E>) store);
            while (front.size() < most && !copy.isEmpty() && isDue(copy.peek())) {
                front.add(copy.poll());
            }
        }
        return front;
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
    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }
}
