package javax.realtime;

import takt.internal.Areas;
import takt.internal.Atomics;
import takt.internal.Waits;

/**
 * The buffer of both wait-free queues, for one thread at a time at each end. A slot is free exactly
 * when it is null, so neither end waits for the other. The VM checks each store of an element.
 *
 * <p>An application may be stopped in here. There is no safepoint between a slot's change and that
 * of its count, but there is one before the signal. So an end that cannot go on repeats the signal.
 */
final class Ring {
    private final Object[] slots;
    private final Signal changed = new Signal();
    private volatile long added;
    private volatile long taken;

    /** The two ends are only checked: each is null, a thread or a schedulable. */
    Ring(Runnable writer, Runnable reader, int capacity, MemoryArea area) {
        checkEnd(writer, "writer");
        checkEnd(reader, "reader");
        if (capacity <= 0) {
            throw new IllegalArgumentException("capacity is not positive: " + capacity);
        }
        slots = (Object[]) (area != null ? area : defaultArea()).newArray(Object.class, capacity);
    }

    private static void checkEnd(Runnable end, String what) {
        if (end != null && !(end instanceof Thread) && !(end instanceof Schedulable)) {
            throw new IllegalArgumentException(what + " is neither a thread nor a schedulable");
        }
    }

    /** A queue that applications share cannot refer to the immortal memory of one of them. */
    private static MemoryArea defaultArea() {
        int home = Areas.current();
        boolean common = home == Areas.COMMON_IMMORTAL || home == Areas.COMMON_HEAP;
        return MemoryArea.of(common ? home : Areas.IMMORTAL);
    }

    private long offset(long position) {
        return Atomics.ARRAY_BASE + 4 * (position % slots.length);
    }

    private Object at(long position) {
        return Atomics.getReference(slots, offset(position));
    }

    /** False if the ring is full. */
    boolean offer(Object element) {
        Arguments.required(element, "element");
        if (at(added) != null) {
            changed.raise();
            return false;
        }
        Atomics.setReference(slots, offset(added), element);
        added++;
        changed.raise();
        return true;
    }

    /** Overwrites the newest element. False if the reader has taken it, so the ring is empty. */
    boolean replaceNewest(Object element) {
        Object newest = at(added - 1);
        return newest != null
                && Atomics.compareAndSetReference(slots, offset(added - 1), newest, element);
    }

    /** Null if the ring is empty. It tries again only if the element has just been replaced. */
    Object poll() {
        Object element;
        do {
            element = at(taken);
            if (element == null) {
                changed.raise();
                return null;
            }
        } while (!Atomics.compareAndSetReference(slots, offset(taken), element, null));
        taken++;
        changed.raise();
        return element;
    }

    /** Belongs to the reading end. */
    void clear() {
        for (int left = size(); left > 0; left--) {
            poll();
        }
    }

    void awaitElement() throws InterruptedException {
        for (int seen = changed.version(); at(taken) == null; seen = changed.version()) {
            await(seen);
        }
    }

    void awaitRoom() throws InterruptedException {
        for (int seen = changed.version(); at(added) != null; seen = changed.version()) {
            await(seen);
        }
    }

    private void await(int seen) throws InterruptedException {
        if (!changed.await(seen)) {
            throw Waits.interruption(null);
        }
    }

    int size() {
        long gone = taken;
        return (int) Math.max(0, Math.min(added - gone, slots.length));
    }

    boolean isFull() {
        return size() == slots.length;
    }
}
