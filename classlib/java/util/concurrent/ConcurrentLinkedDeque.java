package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Predicate;

/** A deque that threads can share. Each operation holds a monitor for a moment. */
public class ConcurrentLinkedDeque<E> extends AbstractCollection<E>
        implements Deque<E>, Serializable {
    private final Deque<E> deque = new LinkedBlockingDeque<>();

    public ConcurrentLinkedDeque() {}

    public ConcurrentLinkedDeque(Collection<? extends E> elements) {
        deque.addAll(elements);
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        Bulk.checkOther(elements, this);
        return deque.addAll(elements);
    }

    @Override
    public void addFirst(E element) {
        deque.addFirst(element);
    }

    @Override
    public void addLast(E element) {
        deque.addLast(element);
    }

    @Override
    public void push(E element) {
        deque.push(element);
    }

    @Override
    public boolean add(E element) {
        return deque.add(element);
    }

    @Override
    public boolean offer(E element) {
        return deque.offer(element);
    }

    @Override
    public boolean offerFirst(E element) {
        return deque.offerFirst(element);
    }

    @Override
    public boolean offerLast(E element) {
        return deque.offerLast(element);
    }

    @Override
    public E poll() {
        return deque.poll();
    }

    @Override
    public E pollFirst() {
        return deque.pollFirst();
    }

    @Override
    public E pollLast() {
        return deque.pollLast();
    }

    @Override
    public E peek() {
        return deque.peek();
    }

    @Override
    public E peekFirst() {
        return deque.peekFirst();
    }

    @Override
    public E peekLast() {
        return deque.peekLast();
    }

    @Override
    public E remove() {
        return deque.remove();
    }

    @Override
    public E removeFirst() {
        return deque.removeFirst();
    }

    @Override
    public E removeLast() {
        return deque.removeLast();
    }

    @Override
    public E pop() {
        return deque.pop();
    }

    @Override
    public E element() {
        return deque.element();
    }

    @Override
    public E getFirst() {
        return deque.getFirst();
    }

    @Override
    public E getLast() {
        return deque.getLast();
    }

    @Override
    public boolean contains(Object element) {
        return deque.contains(element);
    }

    @Override
    public boolean remove(Object element) {
        return deque.remove(element);
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return deque.removeFirstOccurrence(element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return deque.removeLastOccurrence(element);
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return deque.removeIf(filter);
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return deque.removeAll(others);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return deque.retainAll(others);
    }

    @Override
    public void clear() {
        deque.clear();
    }

    @Override
    public int size() {
        return deque.size();
    }

    @Override
    public Object[] toArray() {
        return deque.toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return deque.toArray(array);
    }

    @Override
    public Iterator<E> iterator() {
        return deque.iterator();
    }

    @Override
    public Iterator<E> descendingIterator() {
        return deque.descendingIterator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return deque.spliterator();
    }
}
