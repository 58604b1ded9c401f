// oracle: none
// takt: --clock=virtual -Xmx2m
// takt: --clock=virtual -Xmx256k
// takt: --clock=virtual -Xmx2m --gc-cycle=100ms
// takt: --clock=virtual -Xmx16m
// stress: no
import takt.Memory;

/** With little live data and modest rates, nothing is denied, however long the program runs. */
public class PlentyDeniesNothing {
    public static void main(String[] args) throws InterruptedException {
        for (int priority : new int[] {Thread.NORM_PRIORITY, Thread.MAX_PRIORITY}) {
            Pace.start(priority, () -> {
                run(Memory.HIGH, 1, 1);
                run(Memory.HIGH, 0, 2);
                run(Memory.LOW, 1, 1);
            }).join();
        }
        Check.atLeast(3, Memory.cycles(), "cycles");
        Check.equal(0, Memory.panics(), "panics");
    }

    /** Rates are in quarters of the heap a second. */
    static void run(int level, int criticalRate, int nonCriticalRate) {
        long unit = Memory.heapBytes() / 4 / 100;
        Log log = new Log(200);
        Pace pace = new Pace(10);
        for (int period = 0; period < 300; period++) {
            Probe.churn(criticalRate * unit);
            while (log.bytes() < nonCriticalRate * unit) {
                Check.that(log.add(level), "every request is granted");
            }
            log.drop();
            pace.await();
        }
    }
}
