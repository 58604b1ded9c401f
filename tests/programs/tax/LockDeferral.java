// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Ddeferral=true
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m -Ddeferral=true --gc=treadmill
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --lock-deferral=off
// takt: --clock=virtual --gc-schedule=tax-and-spend --gc-threads=0 -Xmx4m --lock-deferral=off --gc=treadmill
import java.util.Arrays;
import takt.Memory;

/** Tax that falls due in a short critical section is paid after it, but a long one is no haven. */
public class LockDeferral {
    private static final int SECTIONS = 8000;
    private static final Object LOCK = new Object();
    private static final Object INNER = new Object();
    private static final Garbage GARBAGE = new Garbage(6000);

    public static void main(String[] args) {
        GARBAGE.make(6000);
        int[] lengths = new int[SECTIONS];
        Share share = new Share();
        for (int i = 0; i < SECTIONS; i++) {
            lengths[i] = timeSection();
            Time.work(20 * Time.US);
        }
        Expect.between("the mutator's part of the work", 0.98, 1, share.ofMutators());
        Arrays.sort(lengths);
        int median = lengths[SECTIONS / 2];
        int tail = lengths[SECTIONS - SECTIONS / 1000];
        System.out.println("median " + median + " ns, 99.9th percentile " + tail + " ns");
        if (Boolean.getBoolean("deferral")) {
            Expect.between("the tail over the median", 1, 1.05, (double) tail / median);
        } else {
            Expect.between("the tail over the median", 2, 6, (double) tail / median);
        }

        share = new Share();
        synchronized (LOCK) {
            for (int i = 0; i < SECTIONS; i++) {
                timeSection();
                Time.work(20 * Time.US);
            }
            Expect.between("its part if it never unlocks", 0.98, 1, share.ofMutators());
        }
        Expect.between("the MMU", 0.68, 0.75, Memory.minimumUtilisation());
        Expect.count("panics", 0, Memory.panics());
    }

    private static int timeSection() {
        synchronized (LOCK) {
            long start = System.nanoTime();
            synchronized (INNER) {
                GARBAGE.make(6);
            }
            Time.work(25 * Time.US);
            return (int) (System.nanoTime() - start);
        }
    }
}
