// oracle: none
// takt: --clock=virtual
// stress: no
import takt.NoNonCriticalMemoryException;

/** Code outside regions never meets admission, also once regions have been used. */
public class OutsidePaysNothing {
    public static void main(String[] args) {
        allocateOutside();
        long before = allocateOutside();
        Check.equal(0, Probe.requests(), "requests before any region");
        try {
            Probe.sink = new Object();
        } catch (NoNonCriticalMemoryException denied) {
            Check.that(false, "an empty heap grants");
        }
        Check.equal(before, allocateOutside(), "nanoseconds for the same code after a region");
        Check.equal(1, Probe.requests(), "requests in all");
    }

    /** The best of several times, as a refill or the collector may fall into some. */
    static long allocateOutside() {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 50; round++) {
            long start = System.nanoTime();
            for (int i = 0; i < 10; i++) {
                Probe.sink = new Object();
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        Check.atLeast(1, best, "nanoseconds");
        return best;
    }
}
