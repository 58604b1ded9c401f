package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * Makes a plain queue blocking. All of it is guarded by one monitor, so a thread that is inside
 * inherits the priority of those it holds up, and waiting allocates nothing. Each operation wakes
 * at most one waiter, who in turn wakes the next if there is still something to do.
 */
abstract class MonitorQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
    final Object lock = new Object();
    final Queue<E> store;
    final int capacity;
    private int takers;
    private int putters;

    MonitorQueue(Queue<E> store, int capacity) {
        this.store = store;
        this.capacity = checkCapacity(capacity);
    }

    static int checkCapacity(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        return capacity;
    }

    /** Whether the calling thread may put, or take, now. */
    boolean isReady(boolean putting) {
        return putting ? store.size() < capacity : !store.isEmpty();
    }

    /** How long a waiter may sleep before it has to look again. */
    long longestSleep() {
        return Threads.FOREVER;
    }

    /** Waits until {@link #isReady}; returns false if the time ran out. */
    boolean await(boolean putting, long nanos) throws InterruptedException {
        countWaiter(putting, 1);
        try {
            long start = nanos == Threads.FOREVER ? 0 : System.nanoTime();
            while (!isReady(putting)) {
                long left = Waits.left(nanos, start);
                if (left <= 0) {
                    return false;
                }
                Waits.await(lock, Math.min(left, longestSleep()));
            }
            return true;
        } finally {
            countWaiter(putting, -1);
        }
    }

    private void countWaiter(boolean putting, int change) {
        if (putting) {
            putters += change;
        } else {
            takers += change;
        }
    }

    /** Ends every operation, also one that failed: it may have been woken in another's place. */
    void wakeNext() {
        if (takers > 0 && putters > 0) {
            lock.notifyAll();
        } else if (takers > 0 ? !store.isEmpty() : putters > 0 && store.size() < capacity) {
            lock.notify();
        }
    }

    @Override
    public boolean offer(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        synchronized (lock) {
            boolean added = isReady(true) && store.offer(element);
            wakeNext();
            return added;
        }
    }

    @Override
    public void put(E element) throws InterruptedException {
        offerWithin(element, Threads.FOREVER);
    }

    @Override
    public boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return offerWithin(element, Waits.limit(timeout, unit));
    }

    private boolean offerWithin(E element, long nanos) throws InterruptedException {
        Objects.requireNonNull(element);
        Waits.checkInterrupt();
        synchronized (lock) {
            try {
                return (isReady(true) || await(true, nanos)) && store.offer(element);
            } finally {
                wakeNext();
            }
        }
    }

    @Override
    public E poll() {
        synchronized (lock) {
            if (!isReady(false)) {
                return null;
            }
            E element = store.poll();
            wakeNext();
            return element;
        }
    }

    @Override
    public E take() throws InterruptedException {
        return pollWithin(Threads.FOREVER);
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return pollWithin(Waits.limit(timeout, unit));
    }

    private E pollWithin(long nanos) throws InterruptedException {
        Waits.checkInterrupt();
        synchronized (lock) {
            try {
                return isReady(false) || await(false, nanos) ? store.poll() : null;
            } finally {
                wakeNext();
            }
        }
    }

    @Override
    public E peek() {
        synchronized (lock) {
            return store.peek();
        }
    }

    @Override
    public int size() {
        synchronized (lock) {
            return store.size();
        }
    }

    @Override
    public int remainingCapacity() {
        return capacity - size();
    }

    @Override
    public boolean contains(Object element) {
        synchronized (lock) {
            return element != null && store.contains(element);
        }
    }

    @Override
    public boolean remove(Object element) {
        synchronized (lock) {
            boolean removed = element != null && store.remove(element);
            wakeNext();
            return removed;
        }
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return append(Bulk.copyToAdd(elements, this));
    }

    /** Adds as many as fit, and throws if that is not all. */
    final boolean append(List<E> elements) {
        synchronized (lock) {
            int room = capacity - store.size();
            if (elements.size() > room) {
                IllegalStateException full = new IllegalStateException(
                        this instanceof BlockingDeque ? "Deque full" : "Queue full");
                append(elements.subList(0, room));
                throw full;
            }
            boolean changed = store.addAll(elements);
            wakeNext();
            return changed;
        }
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        synchronized (lock) {
            boolean changed = store.removeIf(filter);
            wakeNext();
            return changed;
        }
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
    public void clear() {
        synchronized (lock) {
            store.clear();
            wakeNext();
        }
    }

    /** What up to this many polls would give. */
    List<E> front(int most) {
        List<E> front = new ArrayList<>();
        Iterator<E> elements = store.iterator();
        while (front.size() < most && elements.hasNext()) {
            front.add(elements.next());
        }
        return front;
    }

    @Override
    public int drainTo(Collection<? super E> target) {
        return drainTo(target, Integer.MAX_VALUE);
    }

    @Override
    public int drainTo(Collection<? super E> target, int most) {
        Bulk.checkOther(target, this);
        synchronized (lock) {
            List<E> drained = front(most);
            if (drained.isEmpty()) {
                return 0;
            }
            target.addAll(drained);
            // The target has them now, so a comparator that allocates must not stop the rest.
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                for (int i = drained.size(); i > 0; i--) {
                    store.poll();
                }
            } finally {
                VM.swapRegion(region);
                wakeNext();
            }
            return drained.size();
        }
    }

    @Override
    public Object[] toArray() {
        synchronized (lock) {
            return store.toArray();
        }
    }

    @Override
    public <T> T[] toArray(T[] array) {
        synchronized (lock) {
            return store.toArray(array);
        }
    }

    @Override
    public Iterator<E> iterator() {
        return new SnapshotIterator<>(toArray(), false, this::removeSame);
    }

    final void removeSame(Object element, int likelyIndex) {
        synchronized (lock) {
            SnapshotIterator.removeSame(store, element, likelyIndex);
            wakeNext();
        }
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Bulk.QUEUE_TRAITS);
    }

    @Override
    public String toString() {
        return Arrays.asList(toArray()).toString();
    }
}
