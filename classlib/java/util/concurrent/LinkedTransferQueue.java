package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import takt.internal.Threads;
import takt.internal.Waits;

/** A queue without a bound whose producers may wait until their element has been received. */
public class LinkedTransferQueue<E> extends HandOffQueue<E>
        implements TransferQueue<E>, Serializable {
    public LinkedTransferQueue() {
        super(true);
    }

    public LinkedTransferQueue(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    @Override
    public boolean offer(E element) {
        synchronized (lock) {
            return handOver(element) || offers.add(new Slot<>(element, null));
        }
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
    public boolean addAll(Collection<? extends E> elements) {
        List<Slot<E>> slots = new ArrayList<>();
        for (E element : Bulk.<E>copyToAdd(elements, this)) {
            slots.add(new Slot<>(element, null));
        }
        synchronized (lock) {
            offers.addAll(slots);
            while (!offers.isEmpty() && !requests.isEmpty()) {
                handOver(offers.poll().element);
            }
        }
        return !slots.isEmpty();
    }

    @Override
    public boolean tryTransfer(E element) {
        return handOver(element);
    }

    @Override
    public void transfer(E element) throws InterruptedException {
        handOverWithin(element, Threads.FOREVER);
    }

    @Override
    public boolean tryTransfer(E element, long timeout, TimeUnit unit)
            throws InterruptedException {
        return handOverWithin(element, Waits.limit(timeout, unit));
    }

    @Override
    public boolean hasWaitingConsumer() {
        return getWaitingConsumerCount() > 0;
    }

    @Override
    public int getWaitingConsumerCount() {
        synchronized (lock) {
            return requests.size();
        }
    }

    @Override
    public E peek() {
        synchronized (lock) {
            return offers.isEmpty() ? null : offers.peek().element;
        }
    }

    @Override
    public int size() {
        synchronized (lock) {
            return offers.size();
        }
    }

    @Override
    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        synchronized (lock) {
            return Bulk.removeIf(offers, slot -> filter.test(slot.element), this::withdraw);
        }
    }

    /** A producer whose element is removed stops waiting. */
    private boolean withdraw(Slot<E> slot) {
        synchronized (lock) {
            boolean present = offers.remove(slot);
            if (present) {
                slot.finish();
            }
            return present;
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
    public boolean remove(Object element) {
        synchronized (lock) {
            return super.remove(element);
        }
    }

    @Override
    public Iterator<E> iterator() {
        List<Slot<E>> slots;
        synchronized (lock) {
            slots = new ArrayList<>(offers);
        }
        return new MappedIterator<>(slots.iterator(), slot -> slot.element, this::withdraw);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Bulk.QUEUE_TRAITS);
    }
}
