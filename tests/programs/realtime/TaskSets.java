// oracle: none
// takt: --clock=virtual --cpu-speed=10m -Xmx256k --gc-cycle=200ms
// takt: --clock=virtual --cpu-speed=10m -Xmx256k --gc-cycle=200ms --sched=edf
// takt: --clock=virtual --cpu-speed=10m -Xmx256k --gc-cycle=declared
// takt: --clock=virtual --cpu-speed=10m -Xmx256k --gc-cycle=declared --sched=edf
// takt: --clock=virtual --cpu-speed=10m -Xmx256k -Dtuned=true
// takt: --clock=virtual --cpu-speed=10m -Xmx256k -Dtuned=true --sched=edf
import java.util.Arrays;
import java.util.Random;
import takt.Memory;

/**
 * Random task sets that are schedulable and within Robertz's bound 3.18 have no panic and no miss.
 * Every task is urgent, so none helps the collector. Far beyond the bound, panics must be seen.
 */
public class TaskSets {
    private static final long MS = Time.MS;
    private static final int SETS = Integer.getInteger("sets", 200);
    private static final int SETS_BEYOND = 10;
    private static final long CYCLE = 200 * MS;
    private static final long LONGEST_PERIOD = 100 * MS;
    private static final long RUN = 4 * CYCLE;
    private static final boolean TUNED = Boolean.getBoolean("tuned");

    /** With the collector's share this is under ln 2, so rate-monotonic sets are schedulable. */
    private static final double MOST_LOAD = 0.45;

    private static final double MOST_COLLECTOR_LOAD = 0.2;

    /** A thread's objects, and the buffers that it has begun. */
    private static final long BYTES_PER_THREAD = 2048;

    private record Outcome(long panics, long misses, long cycleMisses, long cycles, double load) {}

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        long cycles = 0;
        for (int seed = 0; seed < SETS; seed++) {
            Outcome outcome = run(seed, 1);
            if (outcome.panics + outcome.misses + outcome.cycleMisses > 0
                    || outcome.load > MOST_LOAD + MOST_COLLECTOR_LOAD) {
                throw new AssertionError("seed " + seed + ": " + outcome);
            }
            cycles += outcome.cycles;
        }
        Expect.between("cycles for each set", 1.5, 10, (double) cycles / SETS);

        // A tuned cycle has no bound to pass: it just gets shorter.
        for (int seed = 0; seed < SETS_BEYOND; seed++) {
            Outcome outcome = run(seed, 4);
            Expect.same("seed " + seed + " panics", !TUNED, outcome.panics > 0);
        }
    }

    /** Each task allocates {@code excess} times what it declares. */
    private static Outcome run(int seed, int excess) throws InterruptedException {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        int count = 2 + random.nextInt(4);
        long[] periods = random.longs(count, 10 * MS, LONGEST_PERIOD).sorted().toArray();
        double[] loads = shares(random, count, MOST_LOAD * random.nextDouble(0.2, 0.9));
        double[] appetites = shares(random, count, random.nextDouble(0.7, 1));
        int[] kept = random.ints(count, 1, 100).toArray();

        System.gc();
        long live = Memory.heapBytes() - Memory.freeBytes() + count * BYTES_PER_THREAD
                + Arrays.stream(kept).sum() * (Garbage.OBJECT_BYTES + 4L);
        Memory.declareLive(live);
        // 3.18, rearranged: the sum of a * (CYCLE / period + 1) is at most (heap - live) / 2.
        double allowance = (Memory.heapBytes() - live) / 2.0;

        Task[] tasks = new Task[count];
        for (int i = 0; i < count; i++) {
            double bytes = allowance * appetites[i] / ((double) CYCLE / periods[i] + 1);
            int objects = (int) (bytes / Garbage.OBJECT_BYTES);
            long work = (long) (loads[i] * periods[i]);
            Garbage garbage = new Garbage(kept[i]);
            tasks[i] = new Task("task", 10 - i, periods[i], () -> {
                garbage.make(objects * excess);
                Time.work(work);
            });
            tasks[i].declareAllocation((long) objects * Garbage.OBJECT_BYTES);
        }
        return observe(tasks, seed % 2 == 0 ? null : random);
    }

    private static double[] shares(Random random, int count, double total) {
        double[] weights = random.doubles(count, 1, 5).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight * total / sum).toArray();
    }

    /** Without {@code phases}, all are first released together. */
    private static Outcome observe(Task[] tasks, Random phases) throws InterruptedException {
        long panics = Memory.panics();
        long cycleMisses = Memory.cycleMisses();
        long cycles = Memory.cycles();
        long work = Memory.workNanos();
        long start = Time.soon();
        for (Task task : tasks) {
            long phase = phases == null ? 0 : phases.nextLong(task.periodNanos());
            task.setFirstRelease(start + phase);
            task.limitedTo(RUN / task.periodNanos() + 1).start();
        }
        // A task that ends takes back its declaration, and so moves the cycle's deadline.
        Time.sleepUntil(start + RUN - LONGEST_PERIOD);
        cycleMisses = Memory.cycleMisses() - cycleMisses;
        Task.joinAll(tasks);
        double load = (double) (Memory.workNanos() - work) / RUN;
        for (Task task : tasks) {
            load += (double) task.worstExecutionNanos() / task.periodNanos();
        }
        return new Outcome(Memory.panics() - panics, Task.missesOf(tasks), cycleMisses,
                Memory.cycles() - cycles, load);
    }
}
