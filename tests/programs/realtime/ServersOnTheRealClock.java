// oracle: none
// takt: --gc-schedule=server --gc-server=sporadic --gc-capacity=1us/1000s
// takt: --gc-schedule=server --gc-server=sporadic --gc-capacity=1us/1000s --sched=fixed
// takt: --gc-schedule=server --gc-server=sporadic --gc-capacity=1us/1000s --sched=edf --cpus=2
import takt.AperiodicJob;
import takt.AperiodicServer;
import takt.AperiodicServer.Kind;
import takt.Memory;

/** Budgets bind on the real clock too. Nothing here depends on how fast the machine is. */
public class ServersOnTheRealClock {
    private static final long MS = Time.MS;
    private static final long LONGEST_PERIOD = 1000 * Time.SECOND;

    private static Object[] live;

    public static void main(String[] args) throws InterruptedException {
        for (int i = 0; i < 500_000; i++) {
            live = new Object[] {live};
        }
        long cycles = Memory.cycles();
        AperiodicJob collection = AperiodicServer.requestCollection();
        AperiodicServer poor = new AperiodicServer("poor", Kind.SPORADIC, 5, 1000, LONGEST_PERIOD);
        AperiodicJob last = null;
        for (int i = 0; i < 100; i++) {
            last = poor.submit(() -> Time.turn(20_000));
        }
        Thread.sleep(200);
        Expect.that("the collection has no capacity to end with",
                !collection.isDone() && Memory.cycles() == cycles);
        Expect.that("nor have the jobs", !last.isDone());

        AperiodicServer rich = new AperiodicServer("rich", Kind.DEFERRABLE, 6, 3 * MS, 4 * MS);
        rich.shareCapacityWith(poor);
        rich.shareCapacityWith(AperiodicServer.ofCollector());
        last.awaitResponse();
        collection.awaitResponse();
        Expect.count("cycles on shared capacity", cycles + 1, Memory.cycles());
    }
}
