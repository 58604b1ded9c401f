// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx4m --cpus=2
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx4m --cpus=2 --gc=treadmill
import takt.Memory;

/** A spare processor does the work. When load takes it, taxation takes over, and back again. */
public class SpareProcessor {
    private static final Meter LOAD = Meter.allocating(6, 6000);

    public static void main(String[] args) throws InterruptedException {
        Expect.between("the mutators' part beside a spare processor", 0, 0.02, shareOfMutators());
        Hog hog = new Hog(Thread.NORM_PRIORITY);
        Expect.between("their part without one", 0.9, 1, shareOfMutators());
        hog.release();
        Expect.between("their part once it is back", 0, 0.02, shareOfMutators());
        Expect.between("the MMU", 0.68, 0.99, Memory.minimumUtilisation());
        Expect.count("panics", 0, Memory.panics());
    }

    private static double shareOfMutators() {
        Share share = new Share();
        LOAD.runFor(400 * Time.MS);
        return share.ofMutators();
    }
}
