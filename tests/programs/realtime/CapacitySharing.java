// oracle: none
// takt: --clock=virtual --gc-priority=0 -Dhigh=DEFERRABLE -Dlow=DEFERRABLE
// takt: --clock=virtual --gc-priority=0 -Dhigh=DEFERRABLE -Dlow=SPORADIC
// takt: --clock=virtual --gc-priority=0 -Dhigh=SPORADIC -Dlow=DEFERRABLE
// takt: --clock=virtual --gc-priority=0 -Dhigh=SPORADIC -Dlow=SPORADIC
import takt.AperiodicJob;
import takt.AperiodicServer;
import takt.AperiodicServer.Kind;

/**
 * The five rules of capacity sharing, in each pairing of kinds. The high server has 1 ms in 20 and
 * the low one 1 ms in 10. Times are in milliseconds from the start of both periods.
 */
public class CapacitySharing {
    private static final long MS = Time.MS;
    private static final double TOLERANCE = 0.08;
    private static final Kind HIGH_KIND = Kind.valueOf(System.getProperty("high"));
    private static final Kind LOW_KIND = Kind.valueOf(System.getProperty("low"));

    private static AperiodicServer high = new AperiodicServer("high", HIGH_KIND, 8, MS, 20 * MS);
    private static AperiodicServer low = new AperiodicServer("low", LOW_KIND, 4, MS, 10 * MS);
    private static long start;

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        Time.work(0);
        withoutSharingItWaits();
        high.shareCapacityWith(low);
        rule1StartsUnplugged();
        rule2SpendsItsOwnFirst();
        rule3PlugsInAtItsOwnPriority();
        rule3FallsToTheBackground();
        rule4PreemptionUnplugs();
        rule4ReplenishmentUnplugs();
        rule5ALowerReplenishmentDoesNotPromote();
        aLowerHostSparesTheThreadsBetween();
        rule5AHigherReplenishmentPromotes();
        aServerWithoutCapacityLivesOnItsHosts();
    }

    private static void withoutSharingItWaits() throws InterruptedException {
        begin("no sharing, and an idle processor");
        expectResponse(10.5, submit(low, 1.5));
        expectLeft(1, 0.5);
    }

    private static void rule1StartsUnplugged() throws InterruptedException {
        begin("rule 1");
        expectLeft(1, 1);
        expectResponse(0.3, submit(high, 0.3));
        expectLeft(0.7, 1);
    }

    private static void rule2SpendsItsOwnFirst() throws InterruptedException {
        begin("rule 2");
        AperiodicJob job = submit(low, 1.4);
        at(0.9);
        expectLeft(1, 0.1);
        expectResponse(1.4, job);
        expectLeft(0.6, 0);
    }

    private static void rule3PlugsInAtItsOwnPriority() throws InterruptedException {
        begin("rule 3: on a lower host, it still runs above that one's equals");
        Hog hog = new Hog(4);
        expectResponse(1.5, submit(high, 1.5));
        Expect.count("the hog's time", 0, hog.nanos());
        expectLeft(0, 0.5);
        hog.stop();

        begin("rule 3: on a higher host, it still gives way to a thread between them");
        Task between = Task.once("between", 6, start + nanos(1.2), MS, () -> Time.work(MS / 2));
        between.start();
        expectResponse(2.3, submit(low, 1.8));
        Expect.count("that thread's misses", 0, between.misses());
        expectLeft(0.2, 0);
    }

    private static void rule3FallsToTheBackground() throws InterruptedException {
        begin("rule 3: with no host, it takes idle time, which costs no capacity");
        expectResponse(4, submit(low, 4));
        at(10.1);
        expectLeft(0, 1);

        begin("rule 3: and only idle time");
        Hog hog = new Hog(1);
        expectResponse(10.5, submit(low, 2.5));
        hog.stop();
    }

    private static void rule4PreemptionUnplugs() throws InterruptedException {
        begin("rule 4: the host takes its capacity back for a job of its own");
        Hog hog = new Hog(1);
        AperiodicJob guest = submit(low, 1.8);
        at(1.2);
        expectResponse(0.5, submit(high, 0.5));
        expectLeft(0.3, 0);
        expectResponse(10.3, guest);
        hog.stop();
    }

    private static void rule4ReplenishmentUnplugs() throws InterruptedException {
        begin("rule 4: replenished, it goes back to its own capacity");
        submit(low, 0.97);
        at(9.6);
        expectResponse(1, submit(low, 1));
        expectLeft(0.6, 0.4);
    }

    /** The low server is full again at 10 or 11, and the high one at 20. */
    private static void rule5ALowerReplenishmentDoesNotPromote() throws InterruptedException {
        begin("rule 5: not by a lower server");
        Hog hog = new Hog(1);
        expectResponse(20.5, submit(high, 2.5));
        hog.stop();
    }

    private static void aLowerHostSparesTheThreadsBetween() throws InterruptedException {
        begin("no lower host while a thread lies between");
        Hog hog = new Hog(6);
        expectResponse(20.5, submit(high, 1.5));
        expectLeft(0.5, 1);
        hog.stop();
    }

    /** A sporadic host was first wanted at 1. */
    private static void rule5AHigherReplenishmentPromotes() throws InterruptedException {
        high = new AperiodicServer("quick", HIGH_KIND, 8, MS, 5 * MS);
        low = new AperiodicServer("slow", LOW_KIND, 4, MS, 20 * MS);
        low.shareCapacityWith(high);
        begin("rule 5: by a higher server");
        Hog hog = new Hog(1);
        expectResponse(HIGH_KIND == Kind.DEFERRABLE ? 5.5 : 6.5, submit(low, 2.5));
        hog.stop();
    }

    private static void aServerWithoutCapacityLivesOnItsHosts() throws InterruptedException {
        AperiodicServer empty = new AperiodicServer("empty", LOW_KIND, 3, 0, 10 * MS);
        Expect.thrown(IllegalStateException.class, "no capacity", () -> submit(empty, 1));
        empty.shareCapacityWith(low);
        begin("a third server, with no capacity");
        Hog hog = new Hog(1);
        expectResponse(1.5, submit(empty, 1.5));
        expectLeft(0.5, 0);
        hog.stop();
    }

    /** Both servers are full by then. */
    private static void begin(String title) {
        System.out.println(title);
        start = (System.nanoTime() / (20 * MS) + 3) * 20 * MS;
        at(0);
    }

    private static void at(double millis) {
        Time.sleepUntil(start + nanos(millis));
    }

    private static AperiodicJob submit(AperiodicServer server, double millis) {
        return server.submit(() -> Time.work(nanos(millis)));
    }

    private static void expectResponse(double millis, AperiodicJob job)
            throws InterruptedException {
        expectMillis("  response", millis, job.awaitResponse());
    }

    private static void expectLeft(double highMillis, double lowMillis) {
        long highLeft = high.capacityLeftNanos();
        long lowLeft = low.capacityLeftNanos();
        expectMillis("  left to the high server", highMillis, highLeft);
        expectMillis("  left to the low server", lowMillis, lowLeft);
    }

    /** It prints nothing, as that would take time from the case. */
    private static void expectMillis(String what, double expected, long nanos) {
        if (Math.abs((double) nanos / MS - expected) > TOLERANCE) {
            throw new AssertionError(what + " should be " + expected + " ms, not " + nanos + " ns");
        }
    }

    private static long nanos(double millis) {
        return (long) (millis * MS);
    }
}
