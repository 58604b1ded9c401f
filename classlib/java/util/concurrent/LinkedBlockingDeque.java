package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.NoSuchElementException;
import java.util.Objects;
import takt.internal.Threads;
import takt.internal.Waits;

/** A blocking deque of linked nodes. To the queue that it extends, it adds the other two ends. */
public class LinkedBlockingDeque<E> extends MonitorQueue<E>
        implements BlockingDeque<E>, Serializable {
    private final Deque<E> deque = (Deque<E>) store;

    public LinkedBlockingDeque() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(new LinkedList<>(), capacity);
    }

    public LinkedBlockingDeque(Collection<? extends E> elements) {
        this();
        append(Bulk.copyToAdd(elements, this));
    }

    private static void checkAdded(boolean added) {
        if (!added) {
            throw new IllegalStateException("Deque full");
        }
    }

    private static <E> E checkFound(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }

    @Override
    public boolean offerFirst(E element) {
        Objects.requireNonNull(element);
        synchronized (lock) {
            boolean added = isReady(true) && deque.offerFirst(element);
            wakeNext();
            return added;
        }
    }

    @Override
    public E pollLast() {
        synchronized (lock) {
            E element = deque.pollLast();
            wakeNext();
            return element;
        }
    }

    private boolean offerFirstWithin(E element, long nanos) throws InterruptedException {
        Objects.requireNonNull(element);
        Waits.checkInterrupt();
        synchronized (lock) {
            try {
                return await(true, nanos) && deque.offerFirst(element);
            } finally {
                wakeNext();
            }
        }
    }

    private E pollLastWithin(long nanos) throws InterruptedException {
        Waits.checkInterrupt();
        synchronized (lock) {
            try {
                return await(false, nanos) ? deque.pollLast() : null;
            } finally {
                wakeNext();
            }
        }
    }

    @Override
    public void putFirst(E element) throws InterruptedException {
        offerFirstWithin(element, Threads.FOREVER);
    }

    @Override
    public boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return offerFirstWithin(element, Waits.limit(timeout, unit));
    }

    @Override
    public E takeLast() throws InterruptedException {
        return pollLastWithin(Threads.FOREVER);
    }

    @Override
    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
        return pollLastWithin(Waits.limit(timeout, unit));
    }

    @Override
    public boolean offerLast(E element) {
        return super.offer(element);
    }

    @Override
    public void putLast(E element) throws InterruptedException {
        super.put(element);
    }

    @Override
    public boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return super.offer(element, timeout, unit);
    }

    @Override
    public E pollFirst() {
        return super.poll();
    }

    @Override
    public E takeFirst() throws InterruptedException {
        return super.take();
    }

    @Override
    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
        return super.poll(timeout, unit);
    }

    @Override
    public boolean add(E element) {
        addLast(element);
        return true;
    }

    @Override
    public void addFirst(E element) {
        checkAdded(offerFirst(element));
    }

    @Override
    public void addLast(E element) {
        checkAdded(offerLast(element));
    }

    @Override
    public void push(E element) {
        addFirst(element);
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public E removeFirst() {
        return checkFound(pollFirst());
    }

    @Override
    public E removeLast() {
        return checkFound(pollLast());
    }

    @Override
    public E getFirst() {
        return checkFound(peekFirst());
    }

    @Override
    public E getLast() {
        return checkFound(peekLast());
    }

    @Override
    public E peekFirst() {
        return super.peek();
    }

    @Override
    public E peekLast() {
        synchronized (lock) {
            return deque.peekLast();
        }
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return super.remove(element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        synchronized (lock) {
            boolean removed = deque.removeLastOccurrence(element);
            wakeNext();
            return removed;
        }
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new SnapshotIterator<>(toArray(), true, this::removeSame);
    }
}
