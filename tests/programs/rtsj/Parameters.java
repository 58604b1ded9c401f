// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import javax.realtime.AsyncEventHandler;
import javax.realtime.ImportanceParameters;
import javax.realtime.MemoryParameters;
import javax.realtime.MonitorControl;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityInheritance;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import javax.realtime.Scheduler;
import javax.realtime.SchedulingParameters;
import javax.realtime.SporadicParameters;

/** Parameter objects, the scheduler's constants, and feasibility. */
public class Parameters {
    private static final PriorityScheduler SCHEDULER = PriorityScheduler.instance();

    private static RealtimeThread task(int priority, long cost, long period) {
        return Tasks.thread(priority,
                new PeriodicParameters(null, Tasks.ms(period), Tasks.ms(cost), null, null, null),
                () -> {});
    }

    public static void main(String[] arguments) {
        Check.rule("there are 28 levels above the ordinary ones", () -> {
            Check.count(11, SCHEDULER.getMinPriority());
            Check.count(38, SCHEDULER.getMaxPriority());
            Check.count(20, SCHEDULER.getNormPriority());
            Check.count(10, PriorityScheduler.getMaxPriority(Thread.currentThread()));
            Check.count(38, PriorityScheduler.getMaxPriority(new RealtimeThread()));
            Check.same(SCHEDULER, Scheduler.getDefaultScheduler());
            Check.thrown(IllegalArgumentException.class, () -> Tasks.thread(39, null, () -> {}));
            Check.thrown(IllegalArgumentException.class, () -> Tasks.handler(0, () -> {}));
        });
        Check.rule("limits and policy names are not compile-time constants", () -> {
            // Only constants fold into one interned string.
            Check.that("max", ("" + PriorityScheduler.MAX_PRIORITY) != "38");
            Check.that("min", ("" + PriorityScheduler.MIN_PRIORITY) != "11");
            Check.that("save", (SporadicParameters.mitViolationSave + "!") != "SAVE!");
        });
        Check.rule("a null SP is norm, or a copy of a schedulable creator's", () -> {
            Check.count(20, new RealtimeThread().getPriority());
            Tasks.join(Tasks.start(25, () -> {
                SchedulingParameters own =
                        RealtimeThread.currentRealtimeThread().getSchedulingParameters();
                SchedulingParameters copy = new AsyncEventHandler().getSchedulingParameters();
                Check.that("a copy", copy != own);
                Check.count(25, ((PriorityParameters) copy).getPriority());
                Check.count(10, new Thread().getPriority());
            }));
        });
        Check.rule("ordinary priorities and a bare Runnable are accepted", () -> {
            Tasks.join(Tasks.start(3, () -> Log.add("at " + Thread.currentThread().getPriority())));
            RealtimeThread thread = new RealtimeThread(() -> Log.add("ran"));
            Tasks.run(thread);
            Log.expect("at 3 ran");
            Check.thrown(IllegalThreadStateException.class, thread::start);
        });
        Check.rule("Thread.setPriority goes to the parameters", () -> {
            ImportanceParameters shared = new ImportanceParameters(15, 2);
            new RealtimeThread(shared).setPriority(33);
            Check.count(33, shared.getPriority());
            Check.count(2, ((ImportanceParameters) shared.clone()).getImportance());
            Check.thrown(IllegalArgumentException.class, () -> shared.setPriority(99));
        });
        Check.rule("defaults, and bad values", () -> {
            PeriodicParameters periodic = new PeriodicParameters(Tasks.ms(10));
            Check.same(Tasks.ms(10), periodic.getDeadline());
            Check.same(Tasks.ms(0), periodic.getCost());
            Check.same(Tasks.ms(0), periodic.getStart());
            SporadicParameters sporadic = new SporadicParameters(Tasks.ms(7));
            Check.same(Tasks.ms(7), sporadic.getDeadline());
            Check.same(SporadicParameters.mitViolationSave, sporadic.getMitViolationBehavior());
            Check.count(MemoryParameters.NO_MAX, new MemoryParameters(1, 2).getAllocationRate());
            Class<IllegalArgumentException> refused = IllegalArgumentException.class;
            Check.thrown(refused, () -> periodic.setPeriod(Tasks.ms(0)));
            Check.thrown(refused, () -> periodic.setCost(Tasks.ms(-1)));
            Check.thrown(refused, () -> sporadic.setMitViolationBehavior("later"));
            Check.thrown(refused, () -> new MemoryParameters(-2, 0));
            Check.same(Tasks.ms(10), periodic.getPeriod());
        });
        Check.rule("feasibility is by response times", () -> {
            // The third responds in 52 ms, though the load is only 82%.
            RealtimeThread first = task(30, 10, 30);
            RealtimeThread second = task(20, 10, 40);
            RealtimeThread third = task(15, 12, 50);
            Check.that("two fit", first.addToFeasibility() && second.addIfFeasible());
            Check.that("refused", !third.addIfFeasible() && !third.removeFromFeasibility());
            Check.that("forced in", !third.addToFeasibility() && !SCHEDULER.isFeasible());
            third.getReleaseParameters().setCost(Tasks.ms(10));
            Check.that("with less cost", SCHEDULER.isFeasible());
            Check.that("removed", first.removeFromFeasibility());
            Tasks.run(second);
            Check.that("an ended thread has left", !second.removeFromFeasibility());
        });
        Check.rule("priority inheritance is the monitor policy", () -> {
            MonitorControl policy = PriorityInheritance.instance();
            Check.same(policy, MonitorControl.getMonitorControl());
            Check.same(policy, MonitorControl.setMonitorControl(new Object(), policy));
            Check.thrown(UnsupportedOperationException.class,
                    () -> MonitorControl.setMonitorControl(new MonitorControl() {}));
        });
    }
}
