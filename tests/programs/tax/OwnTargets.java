// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx8m --mmu=60%/2ms
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx8m --mmu=60%/2ms --gc=treadmill
import takt.Memory;

/** Each thread gets the MMU that it chose, no less and not much more. Urgent ones pay by choice. */
public class OwnTargets {
    private static final long BURST = 6 * Time.MS;
    private static final int THREADS = 5;
    private static final int BURSTS = 30;

    /** So much that one cycle spans every thread's burst. */
    private static final Object[] LIVE = new Object[120_000];

    private static final class Payer {
        private final Meter meter = Meter.allocating(5, 100);
        private final Task task;
        private final double target;
        private final long window;
        private double reported;

        Payer(String name, int priority, boolean chooses, double target, long window) {
            this.target = target;
            this.window = window;
            task = new Task(name, priority, THREADS * (BURST + Time.MS), () -> {
                if (chooses) {
                    Memory.setMinimumUtilisation(target, window);
                }
                meter.runFor(BURST);
                reported = Memory.minimumUtilisation();
            }).limitedTo(BURSTS);
        }

        void check() {
            Expect.between(task.getName() + ", measured", target - 0.02, target + 0.04,
                    meter.minimumUtilisation(window));
            Expect.between(task.getName() + ", reported", target - 0.02, target + 0.02, reported);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        for (int i = 0; i < LIVE.length; i++) {
            LIVE[i] = new Object();
        }
        Payer[] payers = {
            new Payer("as --mmu says", 5, false, 0.6, 2 * Time.MS),
            new Payer("90%", 5, true, 0.9, 4 * Time.MS),
            new Payer("50%", 5, true, 0.5, 4 * Time.MS),
            new Payer("urgent, 95%", 9, true, 0.95, 4 * Time.MS),
            new Payer("urgent, untaxed", 9, false, 1, 2 * Time.MS),
        };
        long release = Time.soon();
        for (Payer payer : payers) {
            payer.task.setFirstRelease(release);
            payer.task.start();
            release += BURST + Time.MS;
        }
        for (Payer payer : payers) {
            payer.task.join();
        }
        for (Payer payer : payers) {
            payer.check();
        }
        Expect.same("the untaxed thread's MMU", 1.0, payers[THREADS - 1].reported);
        Expect.count("panics", 0, Memory.panics());

        for (double wrong : new double[] {0, -0.5, 1.01, Double.NaN}) {
            Expect.thrown(IllegalArgumentException.class, "utilisation",
                    () -> Memory.setMinimumUtilisation(wrong, Time.MS));
        }
        Expect.thrown(IllegalArgumentException.class, "window",
                () -> Memory.setMinimumUtilisation(0.5, 99 * Time.US));
    }
}
