package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import takt.internal.Atomics;

/**
 * A lock-free queue after Michael and Scott. An element is added by linking its node to the last
 * one, and removed by emptying its node. Empty nodes are bypassed by whoever walks past them, but
 * the last node never is, so every node that was ever linked still leads to the end.
 */
public class ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements Queue<E>, Serializable {
    private static final long ELEMENT = Atomics.fieldOffset(Node.class, "element");
    private static final long NEXT = Atomics.fieldOffset(Node.class, "next");
    private static final long TAIL = Atomics.fieldOffset(ConcurrentLinkedQueue.class, "tail");

    private static final class Node<E> {
        volatile E element;
        volatile Node<E> next;

        Node(E element) {
            this.element = element;
        }

        /** Returns the element to the one thread that gets it out, and null to all others. */
        E claim() {
            E seen = element;
            return seen != null && Atomics.compareAndSetReference(this, ELEMENT, seen, null)
                    ? seen
                    : null;
        }

        /** The next node that had an element a moment ago, or null. */
        Node<E> nextFull() {
            Node<E> first = next;
            if (first == null || first.element != null) {
                return first;
            }
            Node<E> node = first;
            while (node.element == null && node.next != null) {
                node = node.next;
            }
            if (node != first) {
                Atomics.compareAndSetReference(this, NEXT, first, node);
            }
            return node.element != null ? node : node.next;
        }
    }

    private final class Cursor implements Iterator<E> {
        private Node<E> node = head;
        private E element;
        private Node<E> last;

        Cursor() {
            advance();
        }

        private void advance() {
            do {
                node = node.nextFull();
                element = node == null ? null : node.element;
            } while (node != null && element == null);
        }

        @Override
        public boolean hasNext() {
            return node != null;
        }

        @Override
        public E next() {
            if (node == null) {
                throw new NoSuchElementException();
            }
            E result = element;
            last = node;
            advance();
            return result;
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException();
            }
            last.element = null;
            last = null;
        }
    }

    /** Always empty. */
    private final transient Node<E> head = new Node<>(null);

    /** At or near the last node. */
    private transient volatile Node<E> tail = head;

    public ConcurrentLinkedQueue() {}

    public ConcurrentLinkedQueue(Collection<? extends E> elements) {
        appendAll(elements);
    }

    private void append(Node<E> first, Node<E> last) {
        Node<E> start = tail;
        Node<E> end = start;
        while (end.next != null || !Atomics.compareAndSetReference(end, NEXT, null, first)) {
            end = end.next;
        }
        Atomics.compareAndSetReference(this, TAIL, start, last);
    }

    @Override
    public boolean offer(E element) {
        Node<E> node = new Node<>(Objects.requireNonNull(element));
        append(node, node);
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return appendAll(elements);
    }

    private boolean appendAll(Collection<? extends E> elements) {
        Bulk.checkOther(elements, this);
        Node<E> start = new Node<>(null);
        Node<E> last = start;
        for (E element : elements) {
            last.next = new Node<>(Objects.requireNonNull(element));
            last = last.next;
        }
        if (last != start) {
            append(start.next, last);
        }
        return last != start;
    }

    @Override
    public E poll() {
        for (Node<E> node = head.nextFull(); node != null; node = head.nextFull()) {
            E element = node.claim();
            if (element != null) {
                return element;
            }
        }
        return null;
    }

    @Override
    public E peek() {
        for (Node<E> node = head.nextFull(); node != null; node = head.nextFull()) {
            E element = node.element;
            if (element != null) {
                return element;
            }
        }
        return null;
    }

    @Override
    public boolean isEmpty() {
        return peek() == null;
    }

    @Override
    public int size() {
        int size = 0;
        for (Node<E> node = head.nextFull(); node != null; node = node.nextFull()) {
            size++;
        }
        return size;
    }

    @Override
    public boolean remove(Object element) {
        if (element == null) {
            return false;
        }
        for (Node<E> node = head.nextFull(); node != null; node = node.nextFull()) {
            E seen = node.element;
            if (seen != null && element.equals(seen) && node.claim() != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        List<Node<E>> doomed = new ArrayList<>();
        for (Node<E> node = head.nextFull(); node != null; node = node.nextFull()) {
            E seen = node.element;
            if (seen != null && filter.test(seen)) {
                doomed.add(node);
            }
        }
        boolean changed = false;
        for (int i = 0; i < doomed.size(); i++) {
            changed |= doomed.get(i).claim() != null;
        }
        return changed;
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return removeIf(others::contains);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeIf(element -> !others.contains(element));
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor();
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Bulk.QUEUE_TRAITS);
    }
}
