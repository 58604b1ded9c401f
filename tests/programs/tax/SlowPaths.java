// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx4m --cpus=2
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx4m --cpus=2 --gc=treadmill
import takt.Memory;

/** Where a spare processor pays all the tax, slow paths still count against a thread's MMU. */
public class SlowPaths {
    private static final Object[] SLOTS = {"a", "b"};

    public static void main(String[] args) throws InterruptedException {
        Garbage live = new Garbage(6000);
        Task source = new Task("source", 9, 5 * Time.MS, () -> live.make(300));
        source.start();
        Garbage garbage = new Garbage(1);
        Expect.between("computing loses", 0, 0, worstLoss(() -> Time.work(40 * Time.US)));
        Expect.between("allocating loses", 0.0001, 0.02, worstLoss(() -> {
            garbage.make(6);
            Time.work(40 * Time.US);
        }));
        Expect.between("storing references loses", 0.002, 0.1, worstLoss(SlowPaths::swap));
        Task.finishAll(source);
        Expect.count("panics", 0, Memory.panics());
    }

    private static void swap() {
        for (int i = 0; i < 100; i++) {
            Object first = SLOTS[0];
            SLOTS[0] = SLOTS[1];
            SLOTS[1] = first;
        }
    }

    private static double worstLoss(Runnable piece) throws InterruptedException {
        double[] loss = new double[1];
        Share share = new Share();
        Task.run(Task.once("measured", 5, Time.soon(), Time.SECOND, () -> {
            for (long end = System.nanoTime() + 500 * Time.MS; System.nanoTime() < end; ) {
                piece.run();
            }
            loss[0] = 1 - Memory.minimumUtilisation();
            Expect.count("the longest pause", 0, Memory.longestPauseNanos());
        }));
        Expect.between("the mutators' part of the work", 0, 0.02, share.ofMutators());
        return loss[0];
    }
}
