// oracle: none
// takt: --clock=virtual --cpu-speed=10m -Xmx1m --gc-schedule=server --gc-threshold=256k --gc-cycle=25ms
// takt: --clock=virtual --cpu-speed=10m -Xmx1m --gc-schedule=server --gc-threshold=25% --gc-cycle=25ms --gc-server=sporadic --gc=treadmill
// takt: --clock=virtual --cpu-speed=10m -Xmx1m --gc-schedule=server --gc-threshold=256k --gc-cycle=25ms --sched=edf --gc-threads=3
import takt.AperiodicJob;
import takt.AperiodicServer;
import takt.Memory;

/** When the collector's server gets a job, how fast it works, and who pays if that is too slow. */
public class ServedCollector {
    private static final long MS = Time.MS;
    private static final long KB = 1024;
    private static final long THRESHOLD = 256 * KB;

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        long work = Ballast.growTo(3 * MS, MS / 5);
        startsAtTheThreshold();
        standsInLineWithJobs(work);
        requestsShareACycleThatHasNotStarted();
        aFastAllocatorPays();
    }

    private static void startsAtTheThreshold() {
        Garbage garbage = new Garbage(1);
        long work = Memory.workNanos();
        long cycles = Memory.cycles();
        long paid = Memory.mutatorWorkNanos();
        long free;
        do {
            free = Memory.freeBytes();
            garbage.make(8);
        } while (Memory.workNanos() == work);
        Expect.between("free at the start", THRESHOLD - 32 * KB, THRESHOLD + KB, free);
        long start = System.nanoTime();
        while (Memory.cycles() == cycles) {
            Time.sleep(MS / 10);
        }
        double share = (double) (Memory.workNanos() - work) / (System.nanoTime() - start);
        Expect.between("its share of an idle processor", 0.24, 0.45, share);
        Expect.count("paid by the program", paid, Memory.mutatorWorkNanos());
    }

    /** The time in line counts against the deadline of --gc-cycle. */
    private static void standsInLineWithJobs(long work) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        AperiodicServer server = AperiodicServer.ofCollector();
        long misses = Memory.cycleMisses();
        AperiodicServer.requestCollection().awaitResponse();
        Expect.count("misses with nothing ahead", misses, Memory.cycleMisses());

        long cycles = Memory.cycles();
        long[] seen = new long[2];
        server.submit(() -> {
            Time.work(6 * MS);
            seen[0] = Memory.cycles() - cycles;
        });
        AperiodicJob collection = AperiodicServer.requestCollection();
        server.submit(() -> seen[1] = Memory.cycles() - cycles).awaitResponse();
        Expect.count("cycles before the earlier job's end", 0, seen[0]);
        Expect.count("cycles before the later job's start", 1, seen[1]);
        Expect.near("the collection's response", 4 * (6 * MS + work), 0.15,
                collection.awaitResponse());
        Expect.count("misses behind a long job", misses + 1, Memory.cycleMisses());
    }

    private static void requestsShareACycleThatHasNotStarted() throws InterruptedException {
        Time.sleep(10 * MS);
        long cycles = Memory.cycles();
        AperiodicJob first = AperiodicServer.requestCollection();
        Time.sleep(2 * MS);
        AperiodicJob second = AperiodicServer.requestCollection();
        AperiodicJob third = AperiodicServer.requestCollection();
        Thread.currentThread().interrupt();
        try {
            third.awaitResponse();
            throw new AssertionError("an interrupt should end the wait");
        } catch (InterruptedException expected) {
            Time.sleep(100 * MS);
        }
        Expect.count("cycles for three requests", cycles + 2, Memory.cycles());
        for (int i = 0; i < 3; i++) {
            AperiodicServer.requestCollection().awaitResponse();
        }
        Expect.between("the first, asked long after", 8, 17, (double) first.awaitResponse() / MS);
        Expect.count("the others end together", second.releaseTime() + second.awaitResponse(),
                third.releaseTime() + third.awaitResponse());
    }

    private static void aFastAllocatorPays() {
        Thread.currentThread().setPriority(Thread.NORM_PRIORITY);
        long paid = Memory.mutatorWorkNanos();
        for (int i = 0; i < 4000; i++) {
            Expect.that("it gets its array", new byte[2000].length == 2000);
        }
        Expect.that("it paid", Memory.mutatorWorkNanos() > paid);
        Expect.count("panics", 0, Memory.panics());
    }
}
