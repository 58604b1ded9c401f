// oracle: none
// takt: --clock=virtual -Xmx1m --gc-schedule=time-triggered --gc-cycle=1s
// stress: no
import takt.Memory;
import takt.Memory.Granting;
import takt.NoNonCriticalMemoryException;

/** A sampler asks for several times what a cycle can give, in regions of four allocations. */
public class GrantingInRunsOrEvenly {
    static final int SAMPLES = 4000;

    record Series(int granted, int longestRun, int longestGap, int abandoned) {}

    static int parts;

    public static void main(String[] args) {
        sample(Granting.IN_RUNS);
        Series runs = sample(Granting.IN_RUNS);
        sample(Granting.EVENLY);
        Series even = sample(Granting.EVENLY);
        System.out.println(runs + "\n" + even);
        Check.between(SAMPLES / 20, SAMPLES / 2, runs.granted(), "granted in runs");
        Check.atLeast(100, runs.longestRun(), "the longest series in runs");
        Check.atLeast(400, runs.longestGap(), "the longest gap in runs");
        Check.atLeast(runs.granted() * 3 / 4, even.granted(), "granted evenly");
        Check.between(1, 8, even.longestRun(), "the longest series when even");
        Check.between(1, 30, even.longestGap(), "the longest gap when even");
        Check.between(0, 8, even.abandoned(), "regions that were denied half-way");
        Check.equal(0, Memory.panics(), "panics");
    }

    static Series sample(Granting granting) {
        int granted = 0;
        int longestRun = 0;
        int longestGap = 0;
        int abandoned = 0;
        int streak = 0;
        boolean previous = false;
        Pace pace = new Pace(1);
        for (int i = 0; i < SAMPLES; i++) {
            boolean taken = take(granting);
            streak = taken == previous ? streak + 1 : 1;
            previous = taken;
            if (taken) {
                granted++;
                longestRun = Math.max(longestRun, streak);
            } else {
                abandoned += parts > 0 ? 1 : 0;
                longestGap = Math.max(longestGap, streak);
            }
            pace.await();
        }
        return new Series(granted, longestRun, longestGap, abandoned);
    }

    static boolean take(Granting granting) {
        try {
            Memory.setGranting(granting);
            for (parts = 0; parts < 4; parts++) {
                Probe.sink = new byte[496];
            }
            return true;
        } catch (NoNonCriticalMemoryException denied) {
            return false;
        }
    }
}
