// oracle: none
// takt: --clock=virtual -Xmx8m --gc-schedule=server --gc-priority=9 --gc-threshold=0 --gc-server=deferrable
// takt: --clock=virtual -Xmx8m --gc-schedule=server --gc-priority=9 --gc-threshold=0 --gc-server=sporadic
// takt: --clock=virtual -Xmx8m --gc-schedule=server --gc-priority=9 --gc-threshold=0 --gc-server=deferrable --gc-capacity=0.8ms/4ms -Djob=DEFERRABLE
// takt: --clock=virtual -Xmx8m --gc-schedule=server --gc-priority=9 --gc-threshold=0 --gc-server=sporadic --gc-capacity=0.8ms/4ms -Djob=DEFERRABLE
// takt: --clock=virtual -Xmx8m --gc-schedule=server --gc-priority=9 --gc-threshold=0 --gc-server=deferrable --gc-capacity=0.8ms/4ms -Djob=SPORADIC
// takt: --clock=virtual -Xmx8m --gc-schedule=server --gc-priority=9 --gc-threshold=0 --gc-server=sporadic --gc-capacity=0.8ms/4ms -Djob=SPORADIC
import takt.AperiodicJob;
import takt.AperiodicServer;
import takt.AperiodicServer.Kind;
import takt.Memory;

/**
 * Figures 3 to 9 of El Desokey et al.: a job of 10 ms arrives at 22 ms and a real collection of
 * 4 ms at 23 ms. Each is a few microseconds short, as one more would cost a whole period.
 */
public class ServersPaper {
    private static final long MS = Time.MS;
    private static final long PERIOD = 4 * MS;
    private static final long SHORT_BY = 20 * Time.US;
    private static final double COLLECTION_DEADLINE = 20;

    private record Responses(double job, double collection) {}

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        String jobKind = System.getProperty("job");
        AperiodicServer collector = AperiodicServer.ofCollector();
        AperiodicServer own = jobKind == null ? collector
                : new AperiodicServer("jobs", Kind.valueOf(jobKind), 9, MS / 5, PERIOD);
        Time.work(0);
        Expect.between("a collection's work", 3.97, 4, millis(Ballast.growTo(4 * MS, SHORT_BY)));
        if (own == collector) {
            oneServer(collector);
        } else {
            twoServers(collector, own);
        }
        Expect.count("panics", 0, Memory.panics());
    }

    private static void oneServer(AperiodicServer server) throws InterruptedException {
        boolean deferrable = server.kind() == Kind.DEFERRABLE;
        Responses responses = play(server, 1);
        expectMillis("the job", deferrable ? 35 : 37, responses.job());
        expectMillis("the collection", deferrable ? 50 : 52, responses.collection());
    }

    private static void twoServers(AperiodicServer collector, AperiodicServer own)
            throws InterruptedException {
        Responses apart = play(own, 1);
        expectMillis("the job alone", own.kind() == Kind.DEFERRABLE ? 194.2 : 196.2, apart.job());
        Expect.between("the collection alone", 12, COLLECTION_DEADLINE, apart.collection());

        collector.shareCapacityWith(own);
        // The hog stands for the hard tasks, and leaves no time in the background.
        Hog hog = new Hog(1);
        Responses shared = play(own, 1);
        Expect.between("the job, sharing", 48, 56, shared.job());
        Expect.between("the collection, sharing", 8, COLLECTION_DEADLINE, shared.collection());

        // In the paper the collector comes back while the job runs: 26 ms of work in all.
        Responses repeated = play(own, 4);
        Expect.between("the job, beside four collections", 96, 103, repeated.job());
        Expect.between("the slowest of them", 8, COLLECTION_DEADLINE, repeated.collection());
        hog.stop();
    }

    private static Responses play(AperiodicServer server, int collections)
            throws InterruptedException {
        Runnable work = () -> Time.work(10 * MS - SHORT_BY);
        long start = (System.nanoTime() / PERIOD + 1) * PERIOD;
        Time.sleepUntil(start + 22 * MS);
        AperiodicJob job = server.submit(work);
        long slowest = 0;
        for (int i = 0; i < collections; i++) {
            Time.sleepUntil(start + (23 + 24 * i) * MS);
            long cycles = Memory.cycles();
            slowest = Math.max(slowest, AperiodicServer.requestCollection().awaitResponse());
            Expect.that("a collection took place", Memory.cycles() == cycles + 1);
        }
        return new Responses(millis(job.awaitResponse()), millis(slowest));
    }

    private static void expectMillis(String what, double expected, double actual) {
        Expect.between(what, expected - 0.05, expected + 0.05, actual);
    }

    private static double millis(long nanos) {
        return (double) nanos / MS;
    }
}
