// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx2m --cpus=2
import takt.Memory;

/** A cycle's tax takes as long when the other virtual processor is busy. */
public class TwoProcessors {
    private static final int CYCLES = 4;

    private static volatile boolean done;

    public static void main(String[] args) throws InterruptedException {
        Garbage garbage = new Garbage(4000);
        garbage.make(4000);
        workPerCycle(garbage);
        double alone = workPerCycle(garbage);
        Thread other = new Thread(() -> {
            while (!done) {
                Time.turn(100);
            }
        });
        other.setPriority(Thread.MAX_PRIORITY); // So it is not taxed.
        other.start();
        double beside = workPerCycle(garbage);
        done = true;
        Expect.near("a cycle's work beside a busy processor", alone, 0.15, beside);
    }

    private static double workPerCycle(Garbage garbage) {
        long work = Memory.workNanos();
        for (long last = Memory.cycles() + CYCLES; Memory.cycles() < last; ) {
            garbage.make(6);
            Time.work(10 * Time.US);
        }
        return (double) (Memory.workNanos() - work) / CYCLES;
    }
}
