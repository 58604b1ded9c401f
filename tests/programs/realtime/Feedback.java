// oracle: none
// takt: --clock=virtual --cpu-speed=5m -Xmx512k --sched=edf
// takt: --clock=virtual --cpu-speed=5m -Xmx512k
// takt: --clock=virtual --cpu-speed=5m -Xmx512k --gc-schedule=semi-concurrent
import takt.FeedbackScheduler;
import takt.Memory;

/** Elastic periods stretch to hold the set point, and come back; rigid ones never change. */
public class Feedback {
    private static final long MS = Time.MS;
    private static final double SET_POINT = 0.7;

    private static final Garbage garbage = new Garbage(2200);
    private static volatile long rigidWork = MS;
    private static volatile int rigidObjects;

    private static final FeedbackScheduler scheduler = new FeedbackScheduler(50 * MS, SET_POINT);
    private static final Task rigid = new Task("rigid", 9, 10 * MS, () -> {
        Time.work(rigidWork);
        garbage.make(rigidObjects);
    });
    private static final Task stiff = Task.working("stiff", 8, 20 * MS, 5 * MS);
    private static final Task soft = Task.working("soft", 7, 20 * MS, 5 * MS);

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        Time.work(0);
        stiff.setElastic(100 * MS, 1);
        soft.setElastic(50 * MS, 3);
        for (Task task : new Task[] {rigid, stiff, soft}) {
            scheduler.add(task);
            task.start();
        }
        scheduler.start();

        settle("with room to spare", 0.25, 0.25);
        rigidWork = 3 * MS;
        settle("10% too much, shared 1 to 3", 0.225, 0.175);
        rigidWork = 45 * MS / 10;
        settle("the soft one at its limit", 0.15, 0.1);
        Expect.near("utilisation", SET_POINT, 0.001, scheduler.utilization());
        rigidWork = 6 * MS;
        settle("both at their limits", 0.05, 0.1);
        Expect.between("utilisation", 0.75, 0.78, scheduler.utilization());
        rigidWork = MS;
        settle("restored", 0.25, 0.25);
        Expect.count("the very same period", 20 * MS, soft.periodNanos());

        theCollectorIsRigid();

        Task.finishAll(rigid);
        settle("after the rigid thread's end", 0.25, 0.25);
        Task.finishAll(stiff, soft, scheduler);
    }

    /** The scheduler's own jobs and the periodic loops take about 1% more than these figures. */
    private static void settle(String state, double stiffShare, double softShare) {
        Time.sleep(800 * MS);
        System.out.println(state);
        double share = 5.0 * MS / stiff.periodNanos();
        Expect.between("stiff", stiffShare - 0.02, stiffShare + 1e-6, share);
        share = 5.0 * MS / soft.periodNanos();
        Expect.between("soft", softShare - 0.02, softShare + 1e-6, share);
        Expect.count("rigid period", 10 * MS, rigid.periodNanos());
        long misses = Task.missesOf(rigid, stiff, soft);
        Time.sleep(300 * MS);
        Expect.count("misses once settled", 0, Task.missesOf(rigid, stiff, soft) - misses);
    }

    /** The threads alone would fit, so it is the collector that they make room for. */
    private static void theCollectorIsRigid() {
        rigidObjects = 100;
        Time.sleep(2 * Time.SECOND);
        long start = System.nanoTime();
        long work = Memory.workNanos();
        long rigidJobs = rigid.jobs();
        long elasticJobs = stiff.jobs() + soft.jobs();
        long misses = Task.missesOf(rigid, stiff, soft) + Memory.cycleMisses();
        Time.sleep(2 * Time.SECOND);
        double elapsed = System.nanoTime() - start;
        double collecting = (Memory.workNanos() - work) / elapsed;
        double rigidLoad = (rigid.jobs() - rigidJobs) * rigid.executionNanos() / elapsed;
        double elasticLoad = (stiff.jobs() + soft.jobs() - elasticJobs) * 5 * MS / elapsed;
        Expect.between("the threads' wish", 0, SET_POINT, rigidLoad + 0.5);
        Expect.between("collecting", 0.05, 0.3, collecting);
        Expect.between("elastic load", 0.2, 0.47, elasticLoad);
        // The collector's forecast has a margin, which is left unused.
        Expect.between("whole load", SET_POINT - 2 * collecting, SET_POINT + 0.01,
                collecting + rigidLoad + elasticLoad);
        Expect.count("misses, the collector's too", 0,
                Task.missesOf(rigid, stiff, soft) + Memory.cycleMisses() - misses);
        Expect.count("panics", 0, Memory.panics());
    }
}
