// oracle: none
// takt: --clock=virtual --cpu-speed=10m -Xmx1m
// takt: --clock=virtual --cpu-speed=10m -Xmx1m --sched=edf
import takt.Memory;

/** The estimates of allocation rate and of work rise quickly, and fall slowly. */
public class Estimates {
    private static final long MS = Time.MS;
    private static final long PERIOD = 5 * MS;
    private static final int FEW = 10;
    private static final int MANY = 50;
    private static final int MOST_NODES = 10_000;
    private static final int NODE_BYTES = 24;

    private record Node(Node next, Node other) {}

    private static volatile int objectsPerJob = FEW;
    private static Node list;
    private static byte[] filler;

    public static void main(String[] args) throws InterruptedException {
        Garbage garbage = new Garbage(1);
        Task allocator = new Task("allocator", 9, PERIOD, () -> garbage.make(objectsPerJob));
        allocator.start();
        theRate();
        theWork();
        Task.finishAll(allocator);
        Expect.count("panics", 0, Memory.panics());
    }

    private static double rateOf(double objects) {
        return objects * Garbage.OBJECT_BYTES * Time.SECOND / PERIOD;
    }

    private static void theRate() {
        Time.sleep(6 * Time.SECOND);
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int sample = 0; sample < 500; sample++) {
            Time.sleep(7 * MS);
            least = Math.min(least, Memory.allocationRate());
            most = Math.max(most, Memory.allocationRate());
        }
        // Jobs are bursts: inside one, the rate is a hundred times the mean.
        Expect.between("least rate", 0.95 * rateOf(FEW), rateOf(FEW) * 1.3, least);
        Expect.between("most rate", rateOf(FEW), rateOf(FEW) * 1.3, most);

        double rise = cyclesToFollow(MANY);
        Time.sleep(3 * Time.SECOND);
        Expect.between("high rate", 0.95 * rateOf(MANY), 1.3 * rateOf(MANY),
                Memory.allocationRate());
        Expect.between("rise, in cycles", 0, 0.125, rise);
        Expect.between("fall, in rises", 3, 30, cyclesToFollow(FEW) / rise);
    }

    /** Until the estimate has gone three quarters of the way, in cycles of the old rate. */
    private static double cyclesToFollow(int objects) {
        double mark = rateOf(objectsPerJob + 0.75 * (objects - objectsPerJob));
        int direction = Integer.signum(objects - objectsPerJob);
        long start = System.nanoTime();
        double cycle = Memory.cycleNanos();
        objectsPerJob = objects;
        while ((mark - Memory.allocationRate()) * direction > 0) {
            Time.sleep(PERIOD);
            Expect.that("the estimate follows", System.nanoTime() - start < 10 * Time.SECOND);
        }
        return (System.nanoTime() - start) / cycle;
    }

    /** Waits for the end of a cycle, and returns how much was expected of it for what it took. */
    private static double nextCycle() {
        long cycles = Memory.cycles();
        long work = Memory.workNanos();
        while (Memory.workNanos() == work) {
            Time.sleep(MS);
        }
        long expected = Memory.expectedWorkNanos();
        while (Memory.cycles() == cycles) {
            Time.sleep(MS);
        }
        return (double) expected / (Memory.workNanos() - work);
    }

    private static double afterCycles(int count) {
        for (int i = 1; i < count; i++) {
            nextCycle();
        }
        return nextCycle();
    }

    /** The estimate is for the heavier of recent cycles, and only some of them compact. */
    private static double settledAfter(int count) {
        double least = afterCycles(count - 3);
        for (int i = 0; i < 3; i++) {
            least = Math.min(least, nextCycle());
        }
        return least;
    }

    /** Nodes take work to mark and an array next to none. Together they have a constant size. */
    private static void keepAlive(int nodes) {
        list = null;
        filler = new byte[(MOST_NODES - nodes) * NODE_BYTES];
        for (int i = 0; i < nodes; i++) {
            list = new Node(list, list);
        }
    }

    /** Only feedback can tell that the work has changed. */
    private static void theWork() {
        Thread.currentThread().setPriority(6);
        objectsPerJob = MANY;
        keepAlive(MOST_NODES / 4);
        double steady = settledAfter(25);
        Expect.between("steady estimate, for the work", 1, 2, steady);

        keepAlive(MOST_NODES);
        Expect.between("two cycles after a rise", 1, 2.5, afterCycles(3));

        keepAlive(MOST_NODES / 4);
        Expect.between("two cycles after a fall", 1.5 * steady, 20, afterCycles(3));
        Expect.between("long after it", 1, 1.2 * steady, settledAfter(30));
    }
}
