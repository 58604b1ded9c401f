// oracle: none
// takt: --clock=virtual
import java.util.List;
import takt.Application;
import takt.Application.State;
import takt.Budget;
import takt.BudgetPool;

/** Starting and watching: states, figures, settings, and what is refused. */
public class Lifecycle {
    public static void main(String[] args) throws Exception {
        watching();
        failures();
        wrongSettings();
        collectors();
        tooMany();
        Apps.run(Nested.class);
        Must.equal("what is free at the end", BudgetPool.size(), BudgetPool.available());
    }

    static void watching() throws Exception {
        Application worker = Apps.plan(Worker.class, "", "a b", "\u00e9\u20ac").priority(7).start();
        Counter.named("working").take();
        Must.equal("the list", List.of(worker), Application.list());
        Must.equal("the state", State.RUNNING, worker.state());
        Must.equal("the heap", Apps.M, worker.figures().heapSize());
        Must.equal("the threads", 1L, worker.figures().threads());
        Must.fail("an early status", IllegalStateException.class, "not ended", worker::exitStatus);
        long start = System.nanoTime();
        Must.hold("a wait times out", !worker.awaitEnd(5 * Apps.MILLISECOND));
        Must.lieIn("that wait", 5_000_000, 5_100_000, System.nanoTime() - start);

        Counter.named("finish").raise();
        Apps.succeeds(worker);
        worker.stop();
        Must.equal("the state", State.EXITED, worker.state());
        Must.equal("the list", List.of(), Application.list());
        Must.lieIn("bytes allocated", 4 * Apps.M, 5 * Apps.M, worker.figures().allocated());
        Must.lieIn("collections", 3, 1000, worker.figures().collections());
    }

    static class Worker {
        static Object last;

        public static void main(String[] args) throws Exception {
            Must.equal("the arguments", List.of("", "a b", "\u00e9\u20ac"), List.of(args));
            Must.equal("the name", "Worker", Application.currentName());
            Must.equal("the priority", 7, Thread.currentThread().getPriority());
            Must.equal("the budget", new Budget(Apps.M), Application.currentBudget());
            for (int i = 0; i < 4096; i++) {
                last = new byte[1024];
            }
            Counter.named("working").raise();
            Counter.named("finish").take();
        }
    }

    static void failures() throws Exception {
        fails("could not find main class Absent", Application.builder("a", "Absent").start());
        fails("has no main method", Apps.start(Cell.class));
    }

    static void fails(String words, Application application) throws Exception {
        Must.equal("the status", 1, application.awaitEnd());
        Must.equal("the state", State.FAILED, application.state());
        Must.hold(application.failure() + " says " + words, application.failure().contains(words));
    }

    static void wrongSettings() {
        wrong("no collector is named 'x'", () -> Apps.plan(Idle.class).collector("x").start());
        wrong("no schedule is named 'x'", () -> Apps.plan(Idle.class).schedule("x").start());
        wrong("window", () -> Apps.plan(Idle.class).mmu(0.5, 1).start());
        wrong("at least 32k", () -> Apps.plan(Idle.class).budget(new Budget(1000)));
        wrong("1 to 10", () -> Apps.plan(Idle.class).priority(11));
        wrong("2m, exceeds the desired one, 1m",
                () -> Apps.plan(Idle.class).budget(new Budget(2 * Apps.M), new Budget(Apps.M)));
    }

    static void wrong(String words, Must.Action action) {
        Must.fail("a wrong setting", IllegalArgumentException.class, words, action);
    }

    static void collectors() throws Exception {
        String[] schedules = {
            "time-triggered", "tax-and-spend", "semi-concurrent", "allocation", "server"
        };
        for (String collector : List.of("mark-compact", "treadmill", "copying")) {
            for (String schedule : schedules) {
                Application each =
                        Apps.plan(Churner.class).collector(collector).schedule(schedule).start();
                Apps.succeeds(each);
                Must.hold(collector + " runs " + schedule, each.figures().collections() > 0);
            }
        }
    }

    static class Churner {
        public static void main(String[] args) {
            int[][] kept = new int[50][];
            for (int i = 0; i < 3000; i++) {
                int[] old = kept[i % kept.length];
                Must.hold("what is live is intact", old == null || old[0] == i - kept.length);
                kept[i % kept.length] = new int[200];
                kept[i % kept.length][0] = i;
            }
        }
    }

    static void tooMany() throws Exception {
        for (int i = 0; i < 31; i++) {
            Apps.start(Idle.class);
        }
        Must.fail("one more", IllegalStateException.class, "at most 32",
                () -> Apps.start(Idle.class));
        List<Application> all = Application.list();
        all.forEach(Application::stop);
        Apps.stop(Apps.start(Idle.class));
        for (Application each : all) {
            Must.equal("the status", Application.STOPPED_STATUS, each.awaitEnd());
        }
    }

    static class Idle {
        public static void main(String[] args) throws Exception {
            Apps.sleepForever();
        }
    }

    static class Nested {
        public static void main(String[] args) {
            Must.fail("a start", IllegalStateException.class, "only the first application",
                    () -> Apps.start(Idle.class));
            Must.fail("a resize", IllegalStateException.class, "only the first application",
                    () -> BudgetPool.resize(new Budget(0)));
        }
    }
}
