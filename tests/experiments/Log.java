/** The queue from the controller to the user interface. Its monitor also guards the plot. */
final class Log {
    static final class Entry {
        final Beam.Reading reading;
        final byte[] details;
        private Entry next;

        Entry(Beam.Reading reading, int bytes) {
            this.reading = reading;
            details = new byte[bytes];
        }
    }

    private Entry first;
    private Entry last;

    synchronized void add(Entry entry) {
        if (first == null) {
            first = entry;
        } else {
            last.next = entry;
        }
        last = entry;
    }

    /** Null if none is waiting. */
    synchronized Entry take() {
        Entry entry = first;
        if (entry != null) {
            first = entry.next;
            entry.next = null;
        }
        return entry;
    }

    synchronized void discard() {
        first = null;
        last = null;
    }
}
