// oracle: none
// takt: --clock=virtual -Xmx512k --gc-priority=0
// takt: --clock=virtual -Xmx4m --gc-priority=0 --reserve=0
// takt: --clock=virtual -Xmx512k
// takt: --clock=virtual -Xmx512k --reserve=0
// stress: no
import takt.Memory;
import takt.NoNonCriticalMemoryException;

/** A non-critical allocation takes constant time, never waits and never causes a panic. */
public class DenialNeverWaits {
    public static void main(String[] args) {
        Log log = new Log(100);
        log.add();
        long pause = Memory.longestPauseNanos();
        log.fill();
        long fastest = Long.MAX_VALUE;
        int slow = 0;
        for (int i = 0; i < 2000; i++) {
            long start = System.nanoTime();
            boolean granted = log.add();
            long time = System.nanoTime() - start;
            fastest = granted ? fastest : Math.min(fastest, time);
            slow += time > 2000 ? 1 : 0;
        }
        Check.between(1, 1000, fastest, "nanoseconds for a denial");
        Check.between(0, 20, slow, "requests that the collector's thread preempted");
        hugeRequestIsDenied(1 << 20);
        hugeRequestIsDenied(Integer.MAX_VALUE);
        Check.equal(pause, Memory.longestPauseNanos(), "the longest wait for the collector");
        Check.equal(0, Memory.panics(), "panics");
        log.drop();
    }

    static void hugeRequestIsDenied(int length) {
        try {
            Probe.sink = new long[length];
            Check.that(false, "more than the heap is denied");
        } catch (NoNonCriticalMemoryException denied) {
            Probe.sink = null;
        }
    }
}
