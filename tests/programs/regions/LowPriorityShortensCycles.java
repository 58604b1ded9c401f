// oracle: none
// takt: --clock=virtual -Xmx4m --reserve=1m --gc-schedule=time-triggered --gc-cycle=500ms
// stress: no
import takt.Memory;

/** What paying threads allocate comes out of the reserve, so a fixed cycle ends sooner (5.4.3). */
public class LowPriorityShortensCycles {
    static final int SECONDS = 5;

    public static void main(String[] args) throws InterruptedException {
        Check.between(9, 11, cycles(Thread.MAX_PRIORITY, 1), "cycles with urgent allocation");
        // At r reserves a second, a cycle T = 0.5 s * (1 - r * T) lasts 1 / (2 + r) seconds.
        Check.between(14, 16, cycles(Thread.NORM_PRIORITY, 1), "cycles at 1 MB/s");
        Check.between(19, 22, cycles(Thread.NORM_PRIORITY, 2), "cycles at 2 MB/s");
        Check.between(9, 11, cycles(Thread.NORM_PRIORITY, 0), "cycles with none");
        Check.equal(0, Memory.panics(), "panics");
    }

    static long cycles(int priority, int megabytesPerSecond) throws InterruptedException {
        long before = Memory.cycles();
        Pace.start(priority, () -> {
            Log log = new Log(0);
            Pace pace = new Pace(10);
            for (int period = 0; period < SECONDS * 100; period++) {
                Probe.churn((megabytesPerSecond << 20) / 100);
                log.add();
                pace.await();
            }
        }).join();
        return Memory.cycles() - before;
    }
}
