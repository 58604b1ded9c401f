// oracle: none
// takt: --clock=virtual -Xmx512k --gc-priority=0
// takt: --clock=virtual -Xmx4m --gc-priority=0 --reserve=0
// takt: --clock=virtual -Xmx512k --gc-schedule=time-triggered
// takt: --clock=virtual -Xmx512k --gc-schedule=allocation --reserve=0
// stress: no
import takt.Memory;
import takt.NoNonCriticalMemoryException;

/** A non-critical allocation takes constant time, never waits and never causes a panic. */
public class DenialNeverWaits {
    public static void main(String[] args) {
        // Linking is critical, so it must not wait until no reserve is left.
        Log log = new Log(100);
        log.add();
        isGranted(1);
        System.nanoTime();
        Memory.panics();

        long pauseBefore = Memory.longestPauseNanos();
        log.fill();
        long fastest = Long.MAX_VALUE;
        int slow = 0;
        for (int i = 0; i < 2000; i++) {
            long start = System.nanoTime();
            boolean granted = log.add();
            long time = System.nanoTime() - start;
            if (!granted && time < fastest) {
                fastest = time;
            }
            slow += time > 2000 ? 1 : 0;
        }
        boolean hugeIsGranted = isGranted(1 << 20) || isGranted(Integer.MAX_VALUE);
        long pause = Memory.longestPauseNanos();
        long panics = Memory.panics();
        log.drop();

        Check.between(1, 1000, fastest, "nanoseconds for a denial");
        Check.between(0, 20, slow, "requests that the collector's thread preempted");
        Check.that(!hugeIsGranted, "more than the heap is denied");
        Check.equal(pauseBefore, pause, "the longest wait for the collector");
        Check.equal(0, panics, "panics");
    }

    static boolean isGranted(int length) {
        try {
            Probe.sink = new long[length];
            return true;
        } catch (NoNonCriticalMemoryException denied) {
            return false;
        }
    }
}
