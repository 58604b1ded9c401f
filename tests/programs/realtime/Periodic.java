// oracle: none
// takt: --clock=virtual --cpu-speed=10m
// takt: --clock=virtual --cpu-speed=10m --sched=edf
import java.util.ArrayList;
import java.util.List;
import takt.BandwidthServer;
import takt.FeedbackScheduler;
import takt.Memory;
import takt.PeriodicThread;

/** What PeriodicThread promises. */
public class Periodic {
    private static final long MS = Time.MS;

    private static Task task;

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        overrunsKeepTheGrid();
        aShortDeadlineCounts();
        aNewPeriodFollowsTheNextRelease();
        finishing();
        theLoopAllocatesNothing();
        declarationsFollowThePeriod();
        badArguments();
    }

    /** The third job takes 2.5 periods, so it and the next end late. */
    private static void overrunsKeepTheGrid() throws InterruptedException {
        List<Long> starts = new ArrayList<>();
        long first = Time.soon();
        task = new Task("overrun", 8, 10 * MS, () -> {
            starts.add((System.nanoTime() - first) / MS);
            Time.work(task.jobs() == 2 ? 25 * MS : 2 * MS);
        }).limitedTo(7);
        task.setFirstRelease(first);
        Task.run(task);
        Expect.same("starts", List.of(0L, 10L, 20L, 45L, 47L, 50L, 60L), starts);
        Expect.count("jobs", 7, task.jobs());
        Expect.count("misses", 2, task.misses());
        Expect.near("worst response", 25 * MS, 0.01, task.worstResponseNanos());
        Expect.near("worst execution", 25 * MS, 0.01, task.worstExecutionNanos());
        Expect.near("recent execution", (2 + 23 / 4.0 * Math.pow(0.75, 4)) * MS, 0.02,
                task.executionNanos());
    }

    private static void aShortDeadlineCounts() throws InterruptedException {
        task = new Task("sleeper", 8, 10 * MS, () -> Time.sleep(task.jobs() % 3 * 2 * MS));
        task.setDeadline(3 * MS);
        Task.run(task.limitedTo(30));
        Expect.count("misses of every third job", 10, task.misses());
        Expect.between("sleep is no execution", 1, MS / 10, task.worstExecutionNanos());
    }

    private static void aNewPeriodFollowsTheNextRelease() throws InterruptedException {
        List<Long> releases = new ArrayList<>();
        long first = Time.soon();
        task = new Task("changing", 8, 10 * MS, () -> {
            releases.add((task.releaseTime() - first) / MS);
            if (task.jobs() == 1) {
                task.setPeriod(3 * MS);
            }
        }).limitedTo(5);
        task.setFirstRelease(first);
        Task.run(task);
        Expect.same("releases", List.of(0L, 10L, 20L, 23L, 26L), releases);
    }

    private static void finishing() throws InterruptedException {
        boolean[] disturbed = {false};
        task = new Task("busy", 3, Time.SECOND, () -> {
            Time.sleep(5 * MS);
            disturbed[0] |= Thread.currentThread().isInterrupted();
        });
        task.start();
        Time.sleep(2 * MS);
        Task.finishAll(task);
        Expect.that("a job under way ends in peace", task.jobs() == 1 && !disturbed[0]);

        for (boolean byInterrupt : new boolean[] {false, true}) {
            task = Task.working("waiting", 8, Time.SECOND, MS);
            long start = System.nanoTime();
            task.start();
            Time.sleep(5 * MS);
            if (byInterrupt) {
                task.interrupt();
            } else {
                task.finish();
            }
            task.join();
            Expect.between("ends without its next release", 5 * MS, 7 * MS,
                    System.nanoTime() - start);
            Expect.count("jobs", 1, task.jobs());
        }

        task = Task.working("never", 8, MS, 0);
        task.finish();
        Task.run(task);
        Expect.count("jobs after an early finish", 0, task.jobs());
    }

    /** From the first job on, any allocation would be counted as granted or denied. */
    private static void theLoopAllocatesNothing() throws InterruptedException {
        long before = Memory.granted() + Memory.denied();
        task = new Task("frugal", 8, MS, () -> {
            Memory.setPriority(Memory.HIGH);
            task.setPeriod(MS + task.jobs());
            if (task.jobs() == 50) {
                new Object().hashCode();
            }
        }).limitedTo(100);
        task.declareAllocation(16);
        Task.run(task);
        Expect.count("only the job's one allocation", 1,
                Memory.granted() + Memory.denied() - before);
    }

    private static void declarationsFollowThePeriod() throws InterruptedException {
        task = Task.working("declaring", 8, 10 * MS, 0);
        task.declareAllocation(100_000);
        task.start();
        Time.sleep(15 * MS);
        Expect.near("declared rate", 1e7, 1e-6, Memory.allocationRate());
        task.setPeriod(5 * MS);
        Time.sleep(20 * MS);
        Expect.near("at half the period", 2e7, 1e-6, Memory.allocationRate());
        Task.finishAll(task);
        Time.sleep(MS);
        Expect.between("after its end", 0, 1e6, Memory.allocationRate());
    }

    private static void refused(String words, Runnable action) {
        Expect.thrown(IllegalArgumentException.class, words, action);
    }

    private static void badArguments() {
        PeriodicThread fresh = Task.working("fresh", 8, MS, 0);
        refused("period out of range: 0", () -> Task.working("x", 8, 0, 0));
        refused("period out of range", () -> fresh.setPeriod(Long.MAX_VALUE));
        refused("deadline out of range: -1", () -> fresh.setDeadline(-1));
        refused("too far", () -> fresh.setFirstRelease(Long.MIN_VALUE));
        refused("negative size", () -> fresh.declareAllocation(-1));
        refused("shorter than the period", () -> fresh.setElastic(MS - 1, 1));
        refused("elasticity", () -> fresh.setElastic(MS, Double.NaN));
        refused("exceeds period", () -> new BandwidthServer(2, 1));
        refused("budget out of range", () -> new BandwidthServer(0, 1));
        refused("set point", () -> new FeedbackScheduler(MS, 0));
        Expect.count("a refusal changes nothing", MS, fresh.periodNanos());
        Expect.thrown(NullPointerException.class, "thread", () -> BandwidthServer.detach(null));
        Expect.thrown(IllegalThreadStateException.class, "start()", fresh::run);
        Expect.thrown(IllegalThreadStateException.class, "already started", task::start);
        Expect.thrown(IllegalThreadStateException.class, "already started",
                () -> task.setFirstRelease(System.nanoTime()));
    }
}
