package java.lang;

import java.lang.ref.WeakReference;

/**
 * One thread's thread-local values, in a chained hash table that only this thread uses. Entries of
 * variables that have been collected are dropped at the first insertion after a collection.
 */
final class ThreadLocalTable {
    /** A value, and a weak reference to its variable. */
    static final class Entry extends WeakReference<ThreadLocal<?>> {
        final long id;
        Object value;
        Entry next;

        Entry(ThreadLocal<?> variable, Object value) {
            super(variable);
            this.id = variable.id;
            this.value = value;
        }
    }

    private static long lastId;

    private Entry[] buckets = new Entry[4];
    private int size;

    /** Refers to garbage, so it is cleared by the first collection after the last sweep. */
    private WeakReference<Object> collection;

    static synchronized long nextId() {
        return ++lastId;
    }

    Entry find(long id) {
        Entry entry = buckets[(int) id & (buckets.length - 1)];
        while (entry != null && entry.id != id) {
            entry = entry.next;
        }
        return entry;
    }

    void put(ThreadLocal<?> variable, Object value) {
        Entry entry = find(variable.id);
        if (entry != null) {
            entry.value = value;
            return;
        }
        if (size >= buckets.length || collection == null || collection.refersTo(null)) {
            makeRoom();
        }
        link(new Entry(variable, value));
        size++;
    }

    void remove(long id) {
        sweep((int) id & (buckets.length - 1), id);
    }

    private void link(Entry entry) {
        int index = (int) entry.id & (buckets.length - 1);
        entry.next = buckets[index];
        buckets[index] = entry;
    }

    /** Drops a bucket's dead entries, and the one with this id. */
    private void sweep(int index, long id) {
        Entry kept = null;
        for (Entry entry = buckets[index]; entry != null; entry = entry.next) {
            if (entry.id != id && !entry.refersTo(null)) {
                kept = entry;
                continue;
            }
            if (kept == null) {
                buckets[index] = entry.next;
            } else {
                kept.next = entry.next;
            }
            size--;
        }
    }

    private void makeRoom() {
        Entry[] old = buckets;
        for (int i = 0; i < old.length; i++) {
            sweep(i, 0);
        }
        collection = new WeakReference<>(new Object());
        if (size < old.length - old.length / 4) {
            return;
        }
        buckets = new Entry[2 * old.length];
        for (Entry entry : old) {
            while (entry != null) {
                Entry next = entry.next;
                link(entry);
                entry = next;
            }
        }
    }

    /** The table of a new thread, or null if nothing is inherited. */
    @SuppressWarnings("unchecked")
    ThreadLocalTable inherit() {
        ThreadLocalTable child = null;
        for (Entry head : buckets) {
            for (Entry entry = head; entry != null; entry = entry.next) {
                if (entry.get() instanceof InheritableThreadLocal<?> variable) {
                    if (child == null) {
                        child = new ThreadLocalTable();
                    }
                    child.put(variable, null);
                }
            }
        }
        // childValue is the program's code and may change this table, so it runs afterwards.
        for (int i = 0; child != null && i < child.buckets.length; i++) {
            for (Entry entry = child.buckets[i]; entry != null; entry = entry.next) {
                var variable = (InheritableThreadLocal<Object>) entry.get();
                Entry own = find(entry.id);
                if (variable != null && own != null) {
                    entry.value = variable.childValue(own.value);
                }
            }
        }
        return child;
    }
}
