package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * A queue that passes each element to one particular consumer, so that its producer can know that
 * it has arrived. Outside the lock, at most one of the two lists has anything in it.
 */
abstract class HandOffQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
    /** An element on offer, or a request for one. */
    static final class Slot<E> {
        /** Null if nobody waits for the match. */
        final Thread waiter;

        E element;
        volatile boolean matched;

        Slot(E element, Thread waiter) {
            this.element = element;
            this.waiter = waiter;
        }

        void finish() {
            matched = true;
            if (waiter != null && waiter != Thread.currentThread()) {
                Threads.unpark(waiter);
            }
        }
    }

    final Object lock = new Object();
    final LinkedList<Slot<E>> offers = new LinkedList<>();
    final LinkedList<Slot<E>> requests = new LinkedList<>();
    private final boolean fair;

    HandOffQueue(boolean fair) {
        this.fair = fair;
    }

    /** Gives the element to a consumer that is waiting already. */
    final boolean handOver(E element) {
        Objects.requireNonNull(element);
        synchronized (lock) {
            Slot<E> request = requests.poll();
            if (request != null) {
                request.element = element;
                request.finish();
            }
            return request != null;
        }
    }

    final boolean handOverWithin(E element, long nanos) throws InterruptedException {
        Slot<E> offer;
        synchronized (lock) {
            if (handOver(element)) {
                return true;
            }
            offer = join(offers, element);
        }
        return awaitMatch(offer, offers, nanos);
    }

    private E receive() {
        synchronized (lock) {
            Slot<E> offer = offers.poll();
            if (offer == null) {
                return null;
            }
            offer.finish();
            return offer.element;
        }
    }

    private E receiveWithin(long nanos) throws InterruptedException {
        Slot<E> request;
        synchronized (lock) {
            if (!offers.isEmpty()) {
                return receive();
            }
            request = join(requests, null);
        }
        return awaitMatch(request, requests, nanos) ? request.element : null;
    }

    /** Waiting is never denied. */
    private Slot<E> join(LinkedList<Slot<E>> line, E element) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            Slot<E> slot = new Slot<>(element, Thread.currentThread());
            line.add(fair ? line.size() : 0, slot);
            return slot;
        } finally {
            VM.swapRegion(region);
        }
    }

    private boolean awaitMatch(Slot<E> slot, LinkedList<Slot<E>> line, long nanos)
            throws InterruptedException {
        long start = System.nanoTime();
        long left = nanos;
        while (!slot.matched && left > 0 && !slot.waiter.isInterrupted()) {
            Threads.park(left);
            left = Waits.left(nanos, start);
        }
        synchronized (lock) {
            if (slot.matched) {
                return true;
            }
            line.remove(slot);
        }
        Waits.checkInterrupt();
        return false;
    }

    @Override
    public E poll() {
        return receive();
    }

    @Override
    public E take() throws InterruptedException {
        return receiveWithin(Threads.FOREVER);
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return receiveWithin(Waits.limit(timeout, unit));
    }

    /** The first elements on offer. */
    final List<E> front(int most) {
        List<E> front = new ArrayList<>();
        synchronized (lock) {
            Iterator<Slot<E>> slots = offers.iterator();
            while (front.size() < most && slots.hasNext()) {
                front.add(slots.next().element);
            }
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
            target.addAll(drained);
            for (int i = drained.size(); i > 0; i--) {
                receive();
            }
            return drained.size();
        }
    }
}
