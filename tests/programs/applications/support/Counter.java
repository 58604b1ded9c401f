import javax.realtime.CommonImmortal;
import takt.CommonDirectory;

/** A named count in common memory, by which the parts of a test tell how far they have come. */
final class Counter {
    private long count;

    static Counter named(String name) {
        Object found = CommonDirectory.lookup(name);
        if (found == null) {
            Counter fresh = CommonImmortal.instance().create(Counter::new);
            found = CommonDirectory.publishIfAbsent(name, fresh);
        }
        return (Counter) found;
    }

    synchronized long get() {
        return count;
    }

    synchronized void set(long value) {
        notifyAll();
        count = value;
    }

    synchronized void raise() {
        set(count + 1);
    }

    synchronized void await(long least) throws InterruptedException {
        for (long start = System.nanoTime(); count < least; wait(1000)) {
            Must.hold("a counter is raised in time", System.nanoTime() - start < 30 * Apps.SECOND);
        }
    }

    /** Waits for it to be raised, and lowers it again. */
    synchronized void take() throws InterruptedException {
        await(1);
        count--;
    }
}
