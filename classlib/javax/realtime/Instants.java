package javax.realtime;

import takt.internal.Areas;

/**
 * A queue of instants, used under Releases.LOCK. Nothing may wait for the collector there, so a
 * queue on the heap that outgrows its first array goes on in immortal memory.
 */
final class Instants {
    private static final int FIRST_CAPACITY = 8;

    private long[] ring = new long[FIRST_CAPACITY];
    private int head;
    private int size;

    int size() {
        return size;
    }

    long get(int index) {
        return ring[(head + index) % ring.length];
    }

    void set(int index, long instant) {
        ring[(head + index) % ring.length] = instant;
    }

    void add(long instant) {
        if (size == ring.length) {
            grow();
        }
        set(size++, instant);
    }

    private void grow() {
        int own = Areas.of(this);
        int outer = Areas.swap(own == Areas.HEAP ? Areas.IMMORTAL : own);
        try {
            long[] larger = new long[2 * size];
            for (int i = 0; i < size; i++) {
                larger[i] = get(i);
            }
            ring = larger;
            head = 0;
        } finally {
            Areas.swap(outer);
        }
    }

    void dropOldest(int count) {
        head = (head + count) % ring.length;
        size -= count;
    }
}
