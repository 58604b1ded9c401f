// oracle: none
// takt: --clock=virtual -Dtakt.pool.memory=8m
// args: mark-compact treadmill copying
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import takt.AdmissionException;
import takt.Application;
import takt.Budget;
import takt.BudgetPool;

/** Admission by negotiation, in a pool of 8m. Sizes here are in megabytes. */
public class Negotiation {
    static String collector;

    public static void main(String[] args) throws Exception {
        Must.equal("the pool", new Budget(8 * Apps.M), BudgetPool.size());
        BudgetPool.setPatience(200 * Apps.MILLISECOND);
        for (String each : args) {
            collector = each;
            givingBack();
            keeping("hoards");
            keeping("dawdles");
            resizing();
            wideRange();
        }
    }

    static Application start(String name, String manner, long least, long most) throws Exception {
        Application tenant = Application.builder(name, Tenant.class.getName())
                .arguments(manner)
                .collector(collector)
                .budget(new Budget(least * Apps.M), new Budget(most * Apps.M))
                .start();
        Counter.named("ready").take();
        return tenant;
    }

    /** The pool, the heap and the application's listener must all agree. */
    static void has(Application tenant, long megabytes) throws InterruptedException {
        Thread.sleep(500);
        long bytes = megabytes * Apps.M;
        Must.equal(tenant + "'s budget", new Budget(bytes), tenant.budget());
        Must.lieIn(tenant + "'s heap", bytes - 64 * Apps.K, bytes, tenant.figures().heapSize());
        Must.lieIn(tenant + "'s belief", bytes - 64 * Apps.K, bytes,
                Counter.named(tenant.name()).get());
        Must.equal(tenant + "'s state", Application.State.RUNNING, tenant.state());
    }

    static void givingBack() throws Exception {
        Application first = start("first", "adapts", 2, 5);
        has(first, 5);
        Application second = start("second", "adapts", 2, 6);
        has(second, 3);
        Application third = start("third", "adapts", 2, 4);
        has(first, 3);
        has(second, 3);
        has(third, 2);

        long changes = Counter.named("changes").get();
        refused("cannot admit fourth: it needs at least 3m, the pool has 8m, and those that run"
                + " need at least 6m", () -> start("fourth", "adapts", 3, 3));
        Must.equal("changes for a hopeless request", changes, Counter.named("changes").get());
        Application fourth = start("fourth", "adapts", 2, 2);
        has(first, 2);
        has(second, 2);

        Apps.stop(fourth);
        has(first, 4);
        Apps.stop(third);
        has(first, 5);
        has(second, 3);
        Apps.stop(first);
        has(second, 6);
        Must.equal("what is free", new Budget(2 * Apps.M), BudgetPool.available());
        Apps.stop(second);
    }

    static void keeping(String manner) throws Exception {
        Application keeper = start("keeper", manner, 1, 5);
        Application giver = start("giver", "adapts", 1, 3);
        long changes = Counter.named("changes").get();
        refused("[keeper] did not give back", () -> start("large", "adapts", 6, 6));
        has(keeper, 5);
        has(giver, 3);
        Must.equal("changes, there and back for both", changes + 4, Counter.named("changes").get());

        Must.fail("a wrong setting", IllegalArgumentException.class, "no collector",
                () -> Apps.plan(Tenant.class).collector("none").start());
        Thread.sleep(500);
        has(keeper, 5);
        has(giver, 3);
        if (manner.equals("dawdles")) {
            Application small = start("small", "adapts", 2, 2);
            has(keeper, 5);
            has(giver, 1);
            Apps.stop(small);
        }
        Apps.stop(keeper);
        Apps.stop(giver);
    }

    static void resizing() throws Exception {
        Application tenant = start("tenant", "adapts", 2, 6);
        BudgetPool.resize(new Budget(3 * Apps.M));
        has(tenant, 3);
        refused("cannot resize the pool", () -> BudgetPool.resize(new Budget(Apps.M)));
        Must.equal("the pool", new Budget(3 * Apps.M), BudgetPool.size());
        BudgetPool.resize(new Budget(8 * Apps.M));
        has(tenant, 6);
        // What a stopped application holds is waited for.
        tenant.stop();
        Apps.stop(start("whole", "adapts", 8, 8));
    }

    /** The largest heap is at most 16 times the smallest, whichever end has to yield. */
    static void wideRange() throws Exception {
        BudgetPool.resize(new Budget(33 * Apps.M));
        Application large = start("large", "adapts", 1, 32);
        Application small = start("small", "adapts", 1, 32);
        refused("need at least 3m", () -> BudgetPool.resize(new Budget(2 * Apps.M)));
        BudgetPool.resize(new Budget(3 * Apps.M));
        has(large, 2);
        Apps.stop(large);
        BudgetPool.resize(new Budget(32 * Apps.M));
        has(small, 16);
        Apps.stop(small);
        BudgetPool.resize(new Budget(8 * Apps.M));
    }

    static void refused(String words, Must.Action request) {
        Must.fail("a request", AdmissionException.class, words, request);
    }

    /** Keeps a cache of a quarter of its budget, which even a copying collector has room for. */
    static class Tenant {
        static final int BLOCK = 1000;
        static List<byte[]> cache;

        public static void main(String[] args) throws Exception {
            Counter belief = Counter.named(Application.currentName());
            cache = new ArrayList<>();
            fit(Application.currentBudget());
            belief.set(Application.currentBudget().memory());
            Application.onBudgetChange(budget -> hear(args[0], belief, budget));
            Counter.named("ready").raise();
            Apps.sleepForever();
        }

        static void hear(String manner, Counter belief, Budget budget) {
            Counter.named("changes").raise();
            if (manner.equals("dawdles") && budget.memory() < belief.get()) {
                LockSupport.parkNanos(400 * Apps.MILLISECOND);
            }
            if (!manner.equals("hoards")) {
                fit(budget);
            }
            belief.set(budget.memory());
        }

        static void fit(Budget budget) {
            long blocks = budget.memory() / 4 / BLOCK;
            while (cache.size() > blocks) {
                cache.remove(cache.size() - 1);
            }
            while (cache.size() < blocks) {
                cache.add(new byte[BLOCK]);
            }
        }
    }
}
