package takt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import takt.internal.Applications;
import takt.internal.Areas;
import takt.internal.Threads;
import takt.internal.Waits;

/**
 * Where applications find the objects that they share, by name. An entry outlives the application
 * that published it, and keeps its object alive until it is withdrawn or replaced.
 *
 * <p>An application may be stopped anywhere in here. So each change is a single store, and those
 * who wait are notified before it: they look again only when the monitor is free.
 */
public final class CommonDirectory {
    /** In the common heap, but for the list's head, which is immortal and has no name. */
    private static final class Entry {
        final String name;
        volatile Object value;
        volatile Entry next;

        Entry(String name, Object value) {
            this.name = name;
            this.value = value;
        }
    }

    private CommonDirectory() {}

    /**
     * Returns the object that had this name before, or null. Throws IllegalAssignmentError unless
     * the new one lies in common memory.
     */
    public static Object publish(String name, Object shared) {
        return add(name, shared, true);
    }

    /** Returns the object that has this name afterwards: an earlier one, or else the given one. */
    public static Object publishIfAbsent(String name, Object shared) {
        Object earlier = add(name, shared, false);
        return earlier != null ? earlier : shared;
    }

    /** Null if nothing has this name. It takes no lock. */
    public static Object lookup(String name) {
        Objects.requireNonNull(name, "name");
        Entry entry = head().next;
        while (entry != null && !entry.name.equals(name)) {
            entry = entry.next;
        }
        return entry == null ? null : entry.value;
    }

    /** Waits until something has this name. */
    public static Object await(String name) throws InterruptedException {
        return awaitFor(name, Threads.FOREVER);
    }

    /** Null if nothing has this name when the time is up. */
    public static Object await(String name, long timeoutNanos) throws InterruptedException {
        return awaitFor(name, Waits.limit(timeoutNanos));
    }

    /** Returns the object that had this name, or null. Those who have found it may keep it. */
    public static Object withdraw(String name) {
        Objects.requireNonNull(name, "name");
        Entry head = head();
        synchronized (head) {
            Entry before = before(head, name);
            Entry entry = before.next;
            if (entry == null) {
                return null;
            }
            before.next = entry.next;
            return entry.value;
        }
    }

    /** Oldest first. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Entry entry = head().next; entry != null; entry = entry.next) {
            names.add(entry.name);
        }
        return names;
    }

    private static Object awaitFor(String name, long nanos) throws InterruptedException {
        Entry head = head();
        synchronized (head) {
            Object found;
            while ((found = lookup(name)) == null && nanos > 0) {
                nanos = Waits.await(head, nanos);
            }
            return found;
        }
    }

    private static Object add(String name, Object shared, boolean replaces) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(shared, "shared");
        Entry head = head();
        Entry fresh = newEntry(Areas.COMMON_HEAP, name, shared);
        synchronized (head) {
            head.notifyAll();
            Entry before = before(head, name);
            if (before.next == null) {
                before.next = fresh;
                return null;
            }
            Object earlier = before.next.value;
            if (replaces) {
                before.next.value = shared;
            }
            return earlier;
        }
    }

    /** The entry before the one with this name, or else the last. Needs the head's monitor. */
    private static Entry before(Entry head, String name) {
        Entry entry = head;
        while (entry.next != null && !entry.next.name.equals(name)) {
            entry = entry.next;
        }
        return entry;
    }

    private static Entry head() {
        Object head = Applications.commonRoot(null);
        if (head == null) {
            head = Applications.commonRoot(newEntry(Areas.COMMON_IMMORTAL, null, null));
        }
        return (Entry) head;
    }

    private static Entry newEntry(int area, String name, Object value) {
        int outer = Areas.swap(area);
        try {
            return new Entry(name == null ? null : Areas.copy(name), value);
        } finally {
            Areas.swap(outer);
        }
    }
}
