// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --gc=treadmill
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --tax-clock=wall
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --tax-clock=wall --gc=treadmill
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --tax-clock=bytes
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --tax-clock=bytes --gc=treadmill
import takt.Memory;

/** With no background thread, the program's threads do all the work and keep their MMU. */
public class Utilisation {
    private static final long WINDOW = 4 * Time.MS;

    public static void main(String[] args) throws InterruptedException {
        alone();
        takingTurns();
        Expect.count("panics", 0, Memory.panics());
    }

    private static void alone() {
        Meter meter = Meter.allocating(6, 6000);
        Share share = new Share();
        meter.runFor(500 * Time.MS);
        Expect.between("the mutator's part of the work", 0.98, 1, share.ofMutators());
        double reported = Memory.minimumUtilisation();
        double measured = meter.minimumUtilisation(WINDOW);
        Expect.between("the measured MMU", 0.68, 0.95, measured);
        Expect.between("the reported MMU", 0.68, measured + 0.005, reported);
        Expect.between("the MMU of a quarter of the window, by oversampling", 0.5, 1,
                meter.minimumUtilisation(WINDOW / 4));
        Expect.between("the longest pause", 1, 100 * Time.US, Memory.longestPauseNanos());
    }

    private static void takingTurns() throws InterruptedException {
        Task[] tasks = new Task[3];
        for (int i = 0; i < tasks.length; i++) {
            Meter meter = Meter.allocating(6, 1000);
            tasks[i] = Task.once("worker", 5, Time.soon(), Time.SECOND, () -> {
                meter.runFor(500 * Time.MS);
                Expect.between("a worker's MMU", 0.68, 0.95, Memory.minimumUtilisation());
            });
        }
        Share share = new Share();
        Task.run(tasks);
        Expect.between("the workers' part of the work", 0.98, 1, share.ofMutators());
    }
}
