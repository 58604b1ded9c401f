// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx4m
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx4m --gc=treadmill
import takt.Memory;

/**
 * On one processor, the background thread banks the gaps that a thread leaves. Gaps too short to
 * cover its tax still reduce it, so that both together work for the 30% that the MMU leaves over.
 */
public class PartialSlack {
    private static final long RUN = 400 * Time.US;
    private static final Meter LOAD = Meter.allocating(6, 6000);

    public static void main(String[] args) {
        Expect.between("the mutator's part with no gaps", 0.98, 1, shareWithGaps(0));
        Expect.between("with gaps of a quarter of its tax", 0.6, 0.85, shareWithGaps(RUN * 3 / 40));
        Expect.between("with gaps of half its tax", 0.3, 0.6, shareWithGaps(RUN * 3 / 20));
        Expect.between("with gaps of twice its tax", 0, 0.02, shareWithGaps(RUN * 3 / 5));
        Expect.count("panics", 0, Memory.panics());
    }

    private static double shareWithGaps(long gap) {
        Share share = new Share();
        for (int i = 0; i < 900; i++) {
            LOAD.runFor(RUN);
            Time.sleep(gap);
        }
        return share.ofMutators();
    }
}
