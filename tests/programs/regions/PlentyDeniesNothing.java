// oracle: none
// takt: --clock=virtual -Xmx2m
// takt: --clock=virtual -Xmx256k
// takt: --clock=virtual -Xmx2m --gc-cycle=100ms
// takt: --clock=virtual -Xmx16m
// takt: --clock=virtual -Xmx2m -Dlevel=3
// takt: --clock=virtual -Xmx256k -Dlevel=3
// stress: no
import takt.Memory;

/** With little live data and modest rates, nothing is denied, however long the program runs. */
public class PlentyDeniesNothing {
    public static void main(String[] args) throws InterruptedException {
        int level = Integer.getInteger("level", Memory.HIGH);
        for (int priority : new int[] {Thread.NORM_PRIORITY, Thread.MAX_PRIORITY}) {
            Pace.start(priority, () -> {
                run(level, 1, 1);
                run(level, 0, 2);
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
