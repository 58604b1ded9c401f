import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import takt.AperiodicJob;
import takt.AperiodicServer;
import takt.Memory;

/**
 * Section 5 of El Desokey et al.: four hard tasks, one stream of aperiodic jobs, and the collector.
 * With no argument the jobs go to the collector's server. Otherwise they have their own, of the
 * kind that the first argument names, and a second makes it share. It prints its figures as JSON.
 */
public final class ServerExperiment {
    private static final long MS = Time.MS;
    private static final int SERVER_PRIORITY = 9;

    /** The period and the execution time of each hard task, in milliseconds. */
    private static final int[][] HARD_TASKS = {{10, 2}, {20, 3}, {50, 8}, {100, 15}};

    private static final int JOB_MILLIS = 10;
    private static final int[] ARRIVALS = {22, 110, 200};
    private static final int ROUND_MILLIS = 300;
    private static final int ROUNDS = 6;

    /** Everyone allocates this evenly as they run, and it takes a part of their time. */
    private static final int OBJECTS_PER_MILLI = 16;

    private static long restOfMilli;
    private static long leastFree = Long.MAX_VALUE;

    private ServerExperiment() {}

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        AperiodicServer server = serverFor(args);
        calibrate();
        Task[] tasks = new Task[HARD_TASKS.length];
        for (int i = 0; i < tasks.length; i++) {
            int[] task = HARD_TASKS[i];
            tasks[i] = new Task("task " + (i + 1), SERVER_PRIORITY - 1 - i, task[0] * MS,
                    work(task[1]));
        }
        Runnable job = work(JOB_MILLIS);
        List<AperiodicJob> jobs = new ArrayList<>(ROUNDS * ARRIVALS.length);
        Ballast.growTo(7 * MS / 2, MS / 10);
        long freeAtStart = Memory.freeBytes();
        long paidAtStart = Memory.mutatorWorkNanos();

        long start = (System.nanoTime() / (100 * MS) + 2) * 100 * MS;
        for (Task task : tasks) {
            task.setFirstRelease(start);
            task.start();
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int arrival : ARRIVALS) {
                Time.sleepUntil(start + (round * ROUND_MILLIS + arrival) * MS);
                jobs.add(server.submit(job));
            }
        }
        Time.sleepUntil(start + ROUNDS * ROUND_MILLIS * MS);
        long growth = freeAtStart - leastFree;
        long paid = Memory.mutatorWorkNanos() - paidAtStart;
        Task.finishAll(tasks);

        long responses = 0;
        for (AperiodicJob each : jobs) {
            responses += each.awaitResponse();
        }
        System.out.printf(Locale.ROOT, """
                {"growth_bytes": %d, "job_ms": %.1f, "misses": %d, "paid_ms": %.2f, "seconds": %.1f}
                """,
                growth, (double) responses / jobs.size() / MS, Task.missesOf(tasks),
                (double) paid / MS, ROUNDS * ROUND_MILLIS / 1000.0);
    }

    private static AperiodicServer serverFor(String[] args) {
        if (args.length == 0) {
            return AperiodicServer.ofCollector();
        }
        AperiodicServer.Kind kind = AperiodicServer.Kind.valueOf(args[0].toUpperCase(Locale.ROOT));
        AperiodicServer own = new AperiodicServer("jobs", kind, SERVER_PRIORITY, MS / 5, 4 * MS);
        if (args.length > 1) {
            own.shareCapacityWith(AperiodicServer.ofCollector());
        }
        return own;
    }

    private static void calibrate() {
        Runnable allocation = work(1);
        Time.work(0);
        long before = System.nanoTime();
        allocation.run();
        restOfMilli = MS - (System.nanoTime() - before);
        leastFree = Long.MAX_VALUE;
    }

    private static Runnable work(int millis) {
        Garbage garbage = new Garbage(OBJECTS_PER_MILLI);
        return () -> {
            for (int i = 0; i < millis; i++) {
                garbage.make(OBJECTS_PER_MILLI);
                leastFree = Math.min(leastFree, Memory.freeBytes());
                Time.work(restOfMilli);
            }
        };
    }
}
