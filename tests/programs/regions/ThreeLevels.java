// oracle: none
// takt: --clock=virtual -Xmx2m
// stress: no
import takt.Memory;

/** As the heap fills, LOW is denied first, then MEDIUM, then HIGH: an eighth of the heap apart. */
public class ThreeLevels {
    public static void main(String[] args) {
        long eighth = Runtime.getRuntime().maxMemory() / 8;
        Log log = new Log(500);
        Check.atLeast(2 * eighth, fillOverSeveralCycles(log, Memory.LOW), "granted at LOW");
        for (int level = Memory.MEDIUM; level >= Memory.HIGH; level--) {
            Check.between(eighth * 3 / 4, eighth * 5 / 4, fillOverSeveralCycles(log, level),
                    "granted beyond the level before");
            Check.that(!log.add(level + 1), "the level before is still denied");
        }
        Probe.churn(Memory.heapBytes());
        Check.equal(0, Memory.panics(), "panics");
        log.drop();
        Check.atLeast(2 * eighth, fillOverSeveralCycles(log, Memory.LOW), "at LOW once dropped");
    }

    static long fillOverSeveralCycles(Log log, int level) {
        long granted = 0;
        for (int round = 0; round < 50; round++) {
            granted += log.fill(level);
            Pace.sleep(20);
        }
        return granted;
    }
}
