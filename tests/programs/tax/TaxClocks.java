// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Dclock=cpu
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Dclock=cpu --gc=treadmill
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Dclock=wall --tax-clock=wall
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Dclock=wall --tax-clock=wall --gc=treadmill
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Dclock=bytes --tax-clock=bytes
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Dclock=bytes --tax-clock=bytes --gc=treadmill
import takt.Memory;

/**
 * What each clock taxes. An urgent thread keeps cycles coming, and a thread that never allocates,
 * and so can pay only at safepoints, computes all the time or a tenth of it.
 */
public class TaxClocks {
    public static void main(String[] args) throws InterruptedException {
        Garbage garbage = new Garbage(6000);
        Task source = new Task("source", 9, 5 * Time.MS, () -> garbage.make(150));
        source.start();
        double busy = worstLoss(0);
        double drowsy = worstLoss(1800 * Time.US);
        Task.finishAll(source);

        switch (System.getProperty("clock")) {
            case "cpu" -> {
                Expect.between("a busy thread's loss", 0.08, 0.12, busy);
                Expect.between("a drowsy thread's loss", 0.005, 0.04, drowsy);
            }
            case "wall" -> {
                Expect.between("a busy thread's loss", 0.08, 0.12, busy);
                Expect.between("a drowsy thread's loss", 0.05, 0.12, drowsy);
            }
            default -> {
                Expect.between("a busy thread's loss", 0, 0.001, busy);
                Expect.between("a drowsy thread's loss", 0, 0.001, drowsy);
            }
        }
        Expect.between("cycles", 3, 40, Memory.cycles());
        Expect.count("panics", 0, Memory.panics());
    }

    /** The most of any window that a new thread loses, if it naps after each 200 us of work. */
    private static double worstLoss(long nap) throws InterruptedException {
        double[] loss = new double[1];
        Task.run(Task.once("computing", 5, Time.soon(), 2 * Time.SECOND, () -> {
            Memory.setMinimumUtilisation(0.9, 4 * Time.MS);
            for (long end = System.nanoTime() + Time.SECOND; System.nanoTime() < end; ) {
                Time.work(200 * Time.US);
                Time.sleep(nap);
            }
            loss[0] = 1 - Memory.minimumUtilisation();
        }));
        return loss[0];
    }
}
