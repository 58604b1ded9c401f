// oracle: none
// takt: --clock=virtual -Dtakt.pool.rate=8m
import takt.AdmissionException;
import takt.Application;
import takt.Budget;
import takt.BudgetPool;

/** An application allocates no faster than its budget, which is negotiated like its memory. */
public class Rates {
    public static void main(String[] args) throws Exception {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        Must.fail("a start without a rate", AdmissionException.class, "must state",
                () -> Apps.start(Flooder.class));
        Application first = start(2, 6);
        allocates(first, 6);
        Application second = start(1, 4);
        allocates(second, 2);
        Application third = start(3, 3);
        allocates(first, 3);
        allocates(third, 3);
        Must.fail("a start beyond the pool", AdmissionException.class, "at least 1m at 3m/s",
                () -> start(3, 3));
        Apps.stop(third);
        allocates(first, 6);
        Apps.stop(first);
        allocates(second, 4);
        Apps.stop(second);

        BudgetPool.resize(new Budget(8 * Apps.M));
        Application free = Apps.start(Flooder.class);
        Thread.sleep(100);
        Must.lieIn("bytes in 100ms without a limit", 2 * Apps.M, Long.MAX_VALUE,
                free.figures().allocated());
        Apps.stop(free);
    }

    static Application start(long least, long most) {
        return Apps.plan(Flooder.class)
                .budget(new Budget(Apps.M, least * Apps.M), new Budget(Apps.M, most * Apps.M))
                .start();
    }

    static void allocates(Application flooder, long megabytes) throws InterruptedException {
        long rate = megabytes * Apps.M;
        Must.equal("the rate granted", rate, flooder.budget().rate());
        Thread.sleep(100);
        long before = flooder.figures().allocated();
        Thread.sleep(500);
        long measured = 2 * (flooder.figures().allocated() - before);
        Must.lieIn("the rate measured", rate * 95 / 100, rate * 105 / 100, measured);
    }

    static class Flooder {
        static Object sink;

        public static void main(String[] args) {
            for (int i = 0; ; i++) {
                sink = new byte[i % 64 == 0 ? 20_000 : 200];
            }
        }
    }
}
