import takt.Memory;
import takt.NoNonCriticalMemoryException;

/** A non-critical leak: a list that only grows. */
final class Log {
    /** The least that an entry's node takes: a handle, a header and two references. */
    private static final int NODE_BYTES = 24;

    private record Entry(Entry older, byte[] payload) {}

    private final int payloadBytes;
    private Entry newest;
    private long count;

    /** With a payload of 0, entries are bare nodes. */
    Log(int payloadBytes) {
        this.payloadBytes = payloadBytes;
    }

    boolean add(int priority) {
        try {
            Memory.setPriority(priority);
            newest = new Entry(newest, payloadBytes == 0 ? null : new byte[payloadBytes]);
            count++;
            return true;
        } catch (NoNonCriticalMemoryException denied) {
            return false;
        }
    }

    boolean add() {
        return add(Memory.HIGH);
    }

    /** Adds until the first denial, and returns the bytes added. */
    long fill(int priority) {
        long before = bytes();
        boolean granted = true;
        while (granted) {
            granted = add(priority);
        }
        return bytes() - before;
    }

    long fill() {
        return fill(Memory.HIGH);
    }

    long bytes() {
        return count * (payloadBytes + NODE_BYTES);
    }

    void drop() {
        newest = null;
        count = 0;
    }
}
