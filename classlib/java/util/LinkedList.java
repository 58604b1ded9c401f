package java.util;

import java.io.Serializable;

/** A list and deque in a ring of doubly linked nodes, closed by one node without an element. */
public class LinkedList<E>
        extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Node<E> ends = Node.ring();
    private int size;

    public LinkedList() {}

    public LinkedList(Collection<? extends E> source) {
        addAll(source);
    }

    private Node<E> nodeAt(int position) {
        Node<E> node = ends;
        if (position < size >> 1) {
            for (int i = -1; i < position; i++) {
                node = node.next;
            }
        } else {
            for (int i = size; i > position; i--) {
                node = node.previous;
            }
        }
        return node;
    }

    private Node<E> existing(int index) {
        if (index < 0 || index >= size) {
            throw badIndex(index, size);
        }
        return nodeAt(index);
    }

    private Node<E> existing(Node<E> end) {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return end;
    }

    private void linkBefore(Node<E> next, E element) {
        Node<E> node = new Node<>(next.previous, element, next);
        next.previous.next = node;
        next.previous = node;
        size++;
        modCount++;
    }

    private E unlink(Node<E> node) {
        node.previous.next = node.next;
        node.next.previous = node.previous;
        size--;
        modCount++;
        return node.element;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public E get(int index) {
        return existing(index).element;
    }

    @Override
    public E set(int index, E element) {
        Node<E> node = existing(index);
        E old = node.element;
        node.element = element;
        return old;
    }

    @Override
    public boolean add(E element) {
        linkBefore(ends, element);
        return true;
    }

    @Override
    public void add(int index, E element) {
        checkPosition(index, size);
        linkBefore(nodeAt(index), element);
    }

    @Override
    public E remove(int index) {
        return unlink(existing(index));
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean addAll(int index, Collection<? extends E> other) {
        checkPosition(index, size);
        Object[] elements = other.toArray();
        if (elements.length == 0) {
            return false;
        }
        // The chain is finished before the list points to it.
        Node<E> next = nodeAt(index);
        Node<E> first = new Node<>(next.previous, (E) elements[0], next);
        Node<E> last = first;
        for (int i = 1; i < elements.length; i++) {
            last.next = new Node<>(last, (E) elements[i], next);
            last = last.next;
        }
        next.previous.next = first;
        next.previous = last;
        size += elements.length;
        modCount++;
        return true;
    }

    @Override
    public void clear() {
        ends.next = ends;
        ends.previous = ends;
        size = 0;
        modCount++;
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        int index = 0;
        for (Node<E> node = ends.next; node != ends; node = node.next) {
            if (Objects.equals(element, node.element)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    @Override
    public boolean remove(Object element) {
        for (Node<E> node = ends.next; node != ends; node = node.next) {
            if (Objects.equals(element, node.element)) {
                unlink(node);
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return remove(element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        for (Node<E> node = ends.previous; node != ends; node = node.previous) {
            if (Objects.equals(element, node.element)) {
                unlink(node);
                return true;
            }
        }
        return false;
    }

    @Override
    public void addFirst(E element) {
        linkBefore(ends.next, element);
    }

    @Override
    public void addLast(E element) {
        linkBefore(ends, element);
    }

    @Override
    public E getFirst() {
        return existing(ends.next).element;
    }

    @Override
    public E getLast() {
        return existing(ends.previous).element;
    }

    @Override
    public E removeFirst() {
        return unlink(existing(ends.next));
    }

    @Override
    public E removeLast() {
        return unlink(existing(ends.previous));
    }

    @Override
    public E peek() {
        return ends.next.element;
    }

    @Override
    public E peekFirst() {
        return ends.next.element;
    }

    @Override
    public E peekLast() {
        return ends.previous.element;
    }

    @Override
    public E poll() {
        return size == 0 ? null : unlink(ends.next);
    }

    @Override
    public E pollFirst() {
        return size == 0 ? null : unlink(ends.next);
    }

    @Override
    public E pollLast() {
        return size == 0 ? null : unlink(ends.previous);
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E remove() {
        return removeFirst();
    }

    @Override
    public boolean offer(E element) {
        return add(element);
    }

    @Override
    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    @Override
    public boolean offerLast(E element) {
        addLast(element);
        return true;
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
    public Object[] toArray() {
        Object[] elements = new Object[size];
        Node<E> node = ends;
        for (int i = 0; i < elements.length; i++) {
            node = node.next;
            elements[i] = node.element;
        }
        return elements;
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size);
        return new Cursor(index);
    }

    @Override
    public Iterator<E> descendingIterator() {
        Cursor cursor = new Cursor(size);
        return new Iterator<E>() {
            @Override
            public boolean hasNext() {
                return cursor.hasPrevious();
            }

            @Override
            public E next() {
                return cursor.previous();
            }

            @Override
            public void remove() {
                cursor.remove();
            }
        };
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            LinkedList<E> copy = (LinkedList<E>) super.clone();
            copy.ends = Node.ring();
            copy.size = 0;
            for (Node<E> node = ends.next; node != ends; node = node.next) {
                copy.linkBefore(copy.ends, node.element);
            }
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private static final class Node<E> {
        Node<E> previous;
        E element;
        Node<E> next;

        Node(Node<E> previous, E element, Node<E> next) {
            this.previous = previous;
            this.element = element;
            this.next = next;
        }

        static <E> Node<E> ring() {
            Node<E> node = new Node<>(null, null, null);
            node.previous = node;
            node.next = node;
            return node;
        }
    }

    private final class Cursor implements ListIterator<E> {
        private Node<E> next;
        private Node<E> last;
        private int index;
        private int expectedModCount = modCount;

        Cursor(int index) {
            this.index = index;
            next = nodeAt(index);
        }

        @Override
        public boolean hasNext() {
            return index < size;
        }

        @Override
        public E next() {
            if (modCount != expectedModCount) {
                throw new ConcurrentModificationException();
            }
            if (index >= size) {
                throw new NoSuchElementException();
            }
            Node<E> node = next;
            last = node;
            next = node.next;
            index++;
            return node.element;
        }

        @Override
        public boolean hasPrevious() {
            return index > 0;
        }

        @Override
        public E previous() {
            checkUnchanged(expectedModCount);
            if (index == 0) {
                throw new NoSuchElementException();
            }
            next = next.previous;
            last = next;
            index--;
            return last.element;
        }

        @Override
        public int nextIndex() {
            return index;
        }

        @Override
        public int previousIndex() {
            return index - 1;
        }

        @Override
        public void remove() {
            checkUnchanged(expectedModCount);
            if (last == null) {
                throw new IllegalStateException();
            }
            if (last == next) {
                next = last.next;
            } else {
                index--;
            }
            unlink(last);
            last = null;
            expectedModCount = modCount;
        }

        @Override
        public void set(E element) {
            if (last == null) {
                throw new IllegalStateException();
            }
            checkUnchanged(expectedModCount);
            last.element = element;
        }

        @Override
        public void add(E element) {
            checkUnchanged(expectedModCount);
            linkBefore(next, element);
            last = null;
            index++;
            expectedModCount = modCount;
        }
    }
}
