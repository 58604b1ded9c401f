package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/**
 * A binary heap with its least element at the root. A comparison may allocate and so be denied;
 * every operation puts the heap back as it was when one fails.
 */
@SuppressWarnings("unchecked")
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private static final int DEFAULT_CAPACITY = 11;

    private final Comparator<? super E> order;
    private Object[] heap;
    private int size;
    private int modCount;

    public PriorityQueue() {
        this(DEFAULT_CAPACITY, null);
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(Comparator<? super E> order) {
        this(DEFAULT_CAPACITY, order);
    }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        this.order = order;
        heap = new Object[capacity];
    }

    public PriorityQueue(PriorityQueue<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public PriorityQueue(SortedSet<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public PriorityQueue(Collection<? extends E> source) {
        if (source instanceof SortedSet) {
            order = ((SortedSet<E>) source).comparator();
        } else {
            order = source instanceof PriorityQueue ? ((PriorityQueue<E>) source).comparator()
                    : null;
        }
        heap = Slots.snapshot(source);
        size = heap.length;
        for (Object element : heap) {
            Objects.requireNonNull(element);
        }
        heapify(heap, size);
    }

    private void heapify(Object[] slots, int count) {
        for (int i = (count >> 1) - 1; i >= 0; i--) {
            sink(slots, count, i, (E) slots[i]);
        }
    }

    /** Puts an element in place of the one at {@code start}, or below; returns where. */
    private int sink(Object[] slots, int count, int start, E element) {
        Comparator<? super E> by = order;
        Object replaced = slots[start];
        int hole = start;
        try {
            while (hole < count >> 1) {
                int child = 2 * hole + 1;
                E least = (E) slots[child];
                if (child + 1 < count) {
                    E right = (E) slots[child + 1];
                    if ((by == null ? ((Comparable<E>) least).compareTo(right)
                                    : by.compare(least, right))
                            > 0) {
                        least = right;
                        child++;
                    }
                }
                if ((by == null ? ((Comparable<E>) element).compareTo(least)
                                : by.compare(element, least))
                        <= 0) {
                    break;
                }
                slots[hole] = least;
                hole = child;
            }
        } catch (Throwable failure) {
            lower(slots, hole, start, replaced);
            throw failure;
        }
        slots[hole] = element;
        return hole;
    }

    /** The highest place on the path from {@code start} to the root where an element may stand. */
    private int placeAbove(int start, E element) {
        Comparator<? super E> by = order;
        Comparable<E> natural = by == null ? (Comparable<E>) element : null;
        int place = start;
        while (place > 0) {
            int parent = (place - 1) >> 1;
            E above = (E) heap[parent];
            if ((by == null ? natural.compareTo(above) : by.compare(element, above)) >= 0) {
                break;
            }
            place = parent;
        }
        return place;
    }

    /** Moves the path from {@code top} down by one into {@code hole}, and fills the top. */
    private static void lower(Object[] slots, int hole, int top, Object element) {
        while (hole > top) {
            int parent = (hole - 1) >> 1;
            slots[hole] = slots[parent];
            hole = parent;
        }
        slots[top] = element;
    }

    @Override
    public boolean add(E element) {
        return offer(element);
    }

    @Override
    public boolean offer(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        int place = placeAbove(size, element);
        if (size == heap.length) {
            heap = Slots.resize(heap, Slots.grownLength(size, size < 64 ? 2 * size + 2 : size + 1));
        }
        lower(heap, size++, place, element);
        modCount++;
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        if (!Bulk.isDeniable() || other == this) {
            return super.addAll(other);
        }
        Object[] saved = heap.clone();
        int savedSize = size;
        int savedModCount = modCount;
        Runnable work = () -> {
            for (E element : other) {
                add(element);
            }
        };
        Runnable undo = () -> {
            heap = saved;
            size = savedSize;
            modCount = savedModCount;
        };
        Bulk.attempt(work, undo, null);
        return size != savedSize;
    }

    @Override
    public E peek() {
        return size == 0 ? null : (E) heap[0];
    }

    @Override
    public E poll() {
        if (size == 0) {
            return null;
        }
        E least = (E) heap[0];
        delete(0);
        return least;
    }

    /** Fills a place with the last element, and returns that element if it ended up higher. */
    private E delete(int index) {
        int last = size - 1;
        E filler = (E) heap[last];
        int place = index;
        if (index < last) {
            place = index == 0 ? 0 : placeAbove(index, filler);
            if (place < index) {
                lower(heap, index, place, filler);
            } else {
                sink(heap, last, index, filler);
            }
        }
        heap[last] = null;
        size = last;
        modCount++;
        return place < index ? filler : null;
    }

    @Override
    public boolean contains(Object element) {
        return Slots.indexOf(heap, 0, size, element) >= 0;
    }

    @Override
    public boolean remove(Object element) {
        int index = Slots.indexOf(heap, 0, size, element);
        if (index >= 0) {
            delete(index);
        }
        return index >= 0;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    @Override
    boolean removeMatching(Predicate<? super E> filter) {
        int expected = modCount;
        BitSet marks = Slots.mark(heap, 0, size, filter);
        checkUnchanged(expected);
        if (marks == null) {
            return false;
        }
        Object[] survivors = heap.clone();
        int count = Slots.sweep(survivors, 0, size, marks);
        heapify(survivors, count);
        heap = survivors;
        size = count;
        modCount++;
        return true;
    }

    @Override
    public void clear() {
        Slots.clear(heap, 0, size);
        size = 0;
        modCount++;
    }

    @Override
    public int size() {
        return size;
    }

    public Comparator<? super E> comparator() {
        return order;
    }

    @Override
    public Object[] toArray() {
        return Slots.resize(heap, size);
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return Slots.export(heap, size, array);
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor();
    }

    @Override
    public final Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.NONNULL);
    }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
    }

    private final class Cursor implements Iterator<E> {
        private int next;
        private E last;
        private boolean lastWasSkipped;
        private int expectedModCount = modCount;

        /** Elements that a removal moved behind the cursor. They are visited at the end. */
        private ArrayList<E> skipped;
        private int nextSkipped;

        @Override
        public boolean hasNext() {
            return next < size || skipped != null && nextSkipped < skipped.size();
        }

        @Override
        public E next() {
            checkUnchanged(expectedModCount);
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            lastWasSkipped = next >= size;
            last = lastWasSkipped ? skipped.get(nextSkipped++) : (E) heap[next++];
            return last;
        }

        @Override
        public void remove() {
            checkUnchanged(expectedModCount);
            if (last == null) {
                throw new IllegalStateException();
            }
            if (lastWasSkipped) {
                int index = 0;
                while (heap[index] != last) {
                    index++;
                }
                delete(index);
            } else {
                if (skipped == null) {
                    skipped = new ArrayList<>();
                }
                skipped.ensureCapacity(skipped.size() + 1);
                E risen = delete(next - 1);
                if (risen == null) {
                    next--;
                } else {
                    skipped.add(risen);
                }
            }
            last = null;
            expectedModCount = modCount;
        }
    }
}
