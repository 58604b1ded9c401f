// oracle: none
import takt.Denials;

/** takt.Denials counts the calling thread's non-critical allocations, and denies one. */
public class DenyNth {
    public static void main(String[] args) throws InterruptedException {
        Log log = new Log(0);
        Denials.denyNth(2);
        Probe.churn(10_000);
        Pace.start(Thread.NORM_PRIORITY,
                () -> Check.that(log.add() && log.add() && log.add(), "another thread")).join();
        Check.that(log.add() && !log.add() && log.add() && log.add(), "the second, and once");
        for (int cancel : new int[] {0, -1}) {
            Denials.denyNth(1);
            Denials.denyNth(cancel);
            Check.that(log.add() && log.add(), "cancelled");
        }
    }
}
