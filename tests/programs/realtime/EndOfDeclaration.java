// oracle: none
// takt: --clock=virtual --cpu-speed=10m -Xmx400k --gc-cycle=declared --gc=copying
// takt: --clock=virtual --cpu-speed=10m -Xmx800k --gc-cycle=declared --gc=copying
import takt.Memory;

/** A cycle that was planned for a declaration is not late just because the declaration ends. */
public class EndOfDeclaration {
    private static final long MS = Time.MS;
    private static final long PERIOD = 5 * MS;
    private static final int OBJECTS = 32;

    private static Task task;
    private static long workAtStart;
    private static long busyUntil;

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        Ballast.growTo(5 * MS, MS);
        long cycles = Memory.cycles();
        workAtStart = Memory.workNanos();
        Garbage garbage = new Garbage(1);
        task = new Task("task", 9, PERIOD, () -> {
            garbage.make(OBJECTS);
            delayTheFirstCycle();
        });
        task.declareAllocation(OBJECTS * Garbage.OBJECT_BYTES);
        Task.run(task);
        Time.sleep(200 * MS);
        Expect.that("the cycle ended", Memory.cycles() > cycles);
        Expect.count("panics", 0, Memory.panics());
        Expect.count("cycle misses", 0, Memory.cycleMisses());
    }

    /** Takes the processor for 80% of that cycle's time, and then ends. */
    private static void delayTheFirstCycle() {
        if (busyUntil == 0 && Memory.workNanos() > workAtStart) {
            busyUntil = System.nanoTime() + Memory.cycleNanos() * 8 / 10;
        }
        if (busyUntil != 0) {
            Time.work(PERIOD);
            if (System.nanoTime() > busyUntil) {
                task.finish();
            }
        }
    }
}
