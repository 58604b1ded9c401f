package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A deque in a circular array. Slots that hold no element are null. */
@SuppressWarnings("unchecked")
public class ArrayDeque<E>
        extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private Object[] slots;
    private int head;
    private int size;

    public ArrayDeque() {
        slots = new Object[16];
    }

    public ArrayDeque(int capacity) {
        slots = new Object[Math.max(capacity, 1)];
    }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        append(source.toArray());
    }

    /** The slot of the element that is {@code offset} places behind the head. */
    private int slotOf(int offset) {
        int slot = head + offset;
        return slot < slots.length ? slot : slot - slots.length;
    }

    private void grow(int needed) {
        int length = slots.length;
        Object[] larger = Slots.resize(slots,
                Slots.grownLength(length, length < 64 ? Math.max(needed, 2 * length) : needed));
        if (head + size > length) {
            int moved = head + larger.length - length;
            System.arraycopy(slots, head, larger, moved, length - head);
            Slots.clear(larger, head, moved);
            head = moved;
        }
        slots = larger;
    }

    @Override
    public void addFirst(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        if (size == slots.length) {
            grow(size + 1);
        }
        head = (head == 0 ? slots.length : head) - 1;
        slots[head] = element;
        size++;
    }

    @Override
    public void addLast(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        if (size == slots.length) {
            grow(size + 1);
        }
        int slot = head + size++;
        slots[slot < slots.length ? slot : slot - slots.length] = element;
    }

    @Override
    public E pollFirst() {
        if (size == 0) {
            return null;
        }
        int slot = head;
        E element = (E) slots[slot];
        slots[slot++] = null;
        head = slot == slots.length ? 0 : slot;
        size--;
        return element;
    }

    @Override
    public E pollLast() {
        if (size == 0) {
            return null;
        }
        int slot = slotOf(--size);
        E element = (E) slots[slot];
        slots[slot] = null;
        return element;
    }

    @Override
    public E peekFirst() {
        return (E) slots[head];
    }

    @Override
    public E peekLast() {
        return size == 0 ? null : (E) slots[slotOf(size - 1)];
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return append(other.toArray());
    }

    private boolean append(Object[] elements) {
        if (elements.length > slots.length - size) {
            grow(size + elements.length);
        }
        if (getClass() == ArrayDeque.class) {
            for (Object element : elements) {
                addLast((E) element);
            }
        } else {
            Bulk.addAll(this, Arrays.asList((E[]) elements));
        }
        return elements.length > 0;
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
    public E removeFirst() {
        E element = pollFirst();
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }

    @Override
    public E removeLast() {
        return AbstractQueue.present(pollLast());
    }

    @Override
    public E getFirst() {
        return AbstractQueue.present(peekFirst());
    }

    @Override
    public E getLast() {
        return AbstractQueue.present(peekLast());
    }

    @Override
    public boolean add(E element) {
        addLast(element);
        return true;
    }

    @Override
    public boolean offer(E element) {
        return offerLast(element);
    }

    @Override
    public E remove() {
        return removeFirst();
    }

    @Override
    public E poll() {
        return pollFirst();
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E peek() {
        return peekFirst();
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
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public boolean contains(Object element) {
        return search(element, 0, 1) >= 0;
    }

    @Override
    public boolean remove(Object element) {
        return removeFirstOccurrence(element);
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return removeFound(search(element, 0, 1));
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return removeFound(search(element, size - 1, -1));
    }

    private int search(Object element, int start, int step) {
        for (int i = start; element != null && i >= 0 && i < size; i += step) {
            if (element.equals(slots[slotOf(i)])) {
                return i;
            }
        }
        return -1;
    }

    private boolean removeFound(int offset) {
        if (offset >= 0) {
            delete(offset);
        }
        return offset >= 0;
    }

    /** Closes the gap from the nearer end. */
    private void delete(int offset) {
        if (offset < size >> 1) {
            for (int i = offset; i > 0; i--) {
                slots[slotOf(i)] = slots[slotOf(i - 1)];
            }
            slots[head] = null;
            head = slotOf(1);
        } else {
            for (int i = offset + 1; i < size; i++) {
                slots[slotOf(i - 1)] = slots[slotOf(i)];
            }
            slots[slotOf(size - 1)] = null;
        }
        size--;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    @Override
    boolean removeMatching(Predicate<? super E> filter) {
        Object[] elements = inOrder(size);
        BitSet marks = Slots.mark(elements, 0, size, filter);
        if (size != elements.length) {
            throw new ConcurrentModificationException();
        }
        if (marks == null) {
            return false;
        }
        int kept = Slots.sweep(elements, 0, size, marks);
        Slots.clear(slots, 0, slots.length);
        System.arraycopy(elements, 0, slots, 0, kept);
        head = 0;
        size = kept;
        return true;
    }

    @Override
    public void clear() {
        for (int i = 0; i < size; i++) {
            slots[slotOf(i)] = null;
        }
        head = 0;
        size = 0;
    }

    @Override
    public Object[] toArray() {
        return inOrder(size);
    }

    private Object[] inOrder(int length) {
        Object[] elements = new Object[length];
        int front = Math.min(size, slots.length - head);
        System.arraycopy(slots, head, elements, 0, front);
        System.arraycopy(slots, 0, elements, front, size - front);
        return elements;
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        new Cursor(0, 1).forEachRemaining(action);
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor(0, 1);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new Cursor(Math.max(size - 1, 0), -1);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    @Override
    public ArrayDeque<E> clone() {
        try {
            ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
            copy.slots = slots.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    /** Notices a change by finding a slot empty, which spares the deque a modification count. */
    private final class Cursor implements Iterator<E> {
        private final int step;
        private int slot;
        private int remaining = size;
        private int last = -1;

        Cursor(int offset, int step) {
            this.step = step;
            slot = slotOf(offset);
        }

        @Override
        public boolean hasNext() {
            return remaining > 0;
        }

        @Override
        public E next() {
            if (remaining == 0) {
                throw new NoSuchElementException();
            }
            E element = (E) slots[slot];
            if (element == null) {
                throw new ConcurrentModificationException();
            }
            last = slot;
            slot = (slot + step + slots.length) % slots.length;
            remaining--;
            return element;
        }

        @Override
        public void forEachRemaining(Consumer<? super E> action) {
            int tail = slotOf(size);
            Iterator.super.forEachRemaining(action);
            if (tail != slotOf(size)) {
                throw new ConcurrentModificationException();
            }
        }

        @Override
        public void remove() {
            if (last < 0) {
                throw new IllegalStateException();
            }
            int offset = last >= head ? last - head : last - head + slots.length;
            if (offset >= size) {
                throw new ConcurrentModificationException();
            }
            delete(offset);
            slot = slotOf(step > 0 ? offset : Math.max(offset - 1, 0));
            last = -1;
        }
    }
}
