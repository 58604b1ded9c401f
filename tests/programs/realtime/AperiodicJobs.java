// oracle: none
// takt: --clock=virtual --cpu-speed=10m
// takt: --clock=virtual --cpu-speed=10m --sched=edf
// takt: --clock=virtual --cpus=2
import java.util.ArrayList;
import java.util.List;
import takt.AperiodicJob;
import takt.AperiodicServer;
import takt.AperiodicServer.Kind;

/** What an aperiodic server promises to its jobs, and to the threads below it. */
public class AperiodicJobs {
    private static final long MS = Time.MS;
    private static final long PERIOD = 4 * MS;

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        Time.work(0);
        refusesBadArguments();
        for (Kind kind : Kind.values()) {
            AperiodicServer server = new AperiodicServer("server", kind, 9, MS, PERIOD);
            Expect.same("its settings", List.of(kind, 9, MS, PERIOD), List.of(server.kind(),
                    server.priority(), server.capacityNanos(), server.periodNanos()));
            servesInOrderPastAFailure(server);
            aFloodGetsOnlyTheCapacity(server);
            onlyADeferrableOneRunsTwiceInARow(server);
            anExhaustedOwnerLetsGo(server);
        }
        aHigherServerPreempts();
    }

    private static void refusesBadArguments() {
        Class<IllegalArgumentException> bad = IllegalArgumentException.class;
        Kind kind = Kind.SPORADIC;
        Expect.thrown(bad, "priority", () -> new AperiodicServer("", kind, 0, MS, MS));
        Expect.thrown(bad, "priority", () -> new AperiodicServer("", kind, 39, MS, MS));
        Expect.thrown(bad, "capacity", () -> new AperiodicServer("", kind, 5, MS + 1, MS));
        Expect.thrown(bad, "capacity", () -> new AperiodicServer("", kind, 5, -1, MS));
        Expect.thrown(bad, "period", () -> new AperiodicServer("", kind, 5, 0, 0));
        Expect.thrown(bad, "period", () -> new AperiodicServer("", kind, 5, MS, Long.MAX_VALUE));
        AperiodicServer server = new AperiodicServer("", kind, 38, MS, MS);
        Expect.thrown(bad, "itself", () -> server.shareCapacityWith(server));
        Expect.thrown(bad, "deadline", () -> server.submit(() -> {}, 0));
        Expect.thrown(NullPointerException.class, "work", () -> server.submit(null));
        Expect.thrown(IllegalStateException.class, "=server", AperiodicServer::ofCollector);
        Expect.thrown(IllegalStateException.class, "=server", AperiodicServer::requestCollection);
    }

    private static void servesInOrderPastAFailure(AperiodicServer server)
            throws InterruptedException {
        List<Object> log = new ArrayList<>();
        RuntimeException failure = new IllegalStateException();
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> log.add(thrown));
        server.submit(() -> {
            Time.work(3 * MS);
            log.add("long");
            Thread.currentThread().interrupt();
        });
        AperiodicJob failing = server.submit(() -> {
            throw failure;
        });
        AperiodicJob last = server.submit(() -> log.add(Thread.interrupted()));
        Expect.that("it is not done at once", !last.isDone());
        last.awaitResponse();
        Thread.setDefaultUncaughtExceptionHandler(null);
        Expect.same("what happened", List.of("long", failure, false), log);
        Expect.that("the failure is the job's", failing.isDone() && failing.failure() == failure
                && last.failure() == null);
    }

    /** Beside a deferrable server's 2 ms in a row, the task's response is 19 ms at worst. */
    private static void aFloodGetsOnlyTheCapacity(AperiodicServer server)
            throws InterruptedException {
        Task hard = Task.working("hard", 5, 20 * MS, 13 * MS).limitedTo(5);
        long start = Task.startTogether(hard);
        Time.sleepUntil(start);
        AperiodicJob last = null;
        for (int i = 0; i < 50; i++) {
            last = server.submit(() -> Time.work(MS / 2));
        }
        Expect.between("25 ms of jobs take", 96, 112, (double) last.awaitResponse() / MS);
        hard.join();
        Expect.count("misses beside them", 0, hard.misses());
    }

    private static void onlyADeferrableOneRunsTwiceInARow(AperiodicServer server)
            throws InterruptedException {
        Time.sleepUntil((System.nanoTime() / PERIOD + 3) * PERIOD - MS);
        long response = server.submit(() -> Time.work(19 * MS / 10)).awaitResponse();
        Expect.near("1.9 ms across a period's end", server.kind() == Kind.DEFERRABLE ? 1.9 : 4.9,
                0.02, (double) response / MS);
    }

    private static void anExhaustedOwnerLetsGo(AperiodicServer server)
            throws InterruptedException {
        Object lock = new Object();
        long start = (System.nanoTime() / PERIOD + 3) * PERIOD;
        Time.sleepUntil(start);
        AperiodicJob job = server.submit(() -> {
            synchronized (lock) {
                Time.work(2 * MS);
            }
            Time.work(MS / 2);
        });
        Time.sleepUntil(start + 3 * MS / 2);
        synchronized (lock) {
            Expect.near("the lock comes at", 2.5, 0.04, (double) (System.nanoTime() - start) / MS);
        }
        Expect.near("the rest waits", 4.5, 0.04, (double) job.awaitResponse() / MS);
    }

    private static void aHigherServerPreempts() throws InterruptedException {
        AperiodicServer slow = new AperiodicServer("slow", Kind.SPORADIC, 7, 5 * MS, 50 * MS);
        AperiodicServer quick = new AperiodicServer("quick", Kind.SPORADIC, 8, MS, PERIOD);
        AperiodicJob[] urgent = new AperiodicJob[1];
        slow.submit(() -> {
            urgent[0] = quick.submit(() -> Time.work(MS / 2));
            Time.work(4 * MS);
        }).awaitResponse();
        Expect.near("the urgent job", 0.5, 0.1, (double) urgent[0].awaitResponse() / MS);
    }
}
