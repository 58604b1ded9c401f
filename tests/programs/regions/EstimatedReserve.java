// oracle: none
// takt: --clock=virtual -Xmx4m
// stress: no
import takt.Memory;

/** With no flags the reserve follows measured critical allocation, with a margin. */
public class EstimatedReserve {
    public static void main(String[] args) throws InterruptedException {
        Pace.start(Thread.MAX_PRIORITY, () -> {
            long quiet = reserveAfter(1000, 100, 0);
            Check.atLeast(Runtime.getRuntime().maxMemory() / 10, quiet, "the floor");
            Check.equal(quiet, reserveAfter(1000, 100, 6000), "with non-critical garbage");
            long busy = reserveAfter(1000, 6000, 0);
            Check.between(750_000, 1_500_000, busy, "for 600 KB in each 100 ms");
            Check.between(quiet, busy * 3 / 4, reserveAfter(30_000, 100, 0), "quiet again");
        }).join();
        Check.equal(0, Memory.panics(), "panics");
    }

    static long reserveAfter(int millis, int criticalPerMilli, int nonCriticalPerMilli) {
        Log log = new Log(nonCriticalPerMilli * 5);
        Pace pace = new Pace(5);
        for (int time = 0; time < millis; time += 5) {
            Probe.churn(criticalPerMilli * 5);
            if (nonCriticalPerMilli > 0) {
                log.add();
                log.drop();
            }
            pace.await();
        }
        return Memory.reserveBytes();
    }
}
