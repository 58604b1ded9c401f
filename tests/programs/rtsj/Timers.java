// oracle: none
// takt: --clock=virtual
import javax.realtime.AsyncEventHandler;
import javax.realtime.OneShotTimer;
import javax.realtime.PeriodicParameters;
import javax.realtime.PeriodicTimer;
import javax.realtime.Timer;

/** One-shot and periodic timers. */
public class Timers {
    private static final AsyncEventHandler LOG = Tasks.handler(Tasks.HIGH, () -> Log.at(""));

    public static void main(String[] arguments) {
        Check.rule("a relative time counts from start, and a one-shot can start again", () -> {
            Timer timer = new OneShotTimer(Tasks.ms(5), LOG);
            Tasks.sleep(10);
            timer.start();
            Check.thrown(IllegalStateException.class, timer::start);
            Tasks.sleep(10);
            Check.that("stopped", !timer.isRunning() && !timer.stop());
            Check.thrown(IllegalStateException.class, timer::getFireTime);
            timer.start();
            Tasks.sleep(10);
            Log.expect("@15 @25");
        });
        Check.rule("a past time fires at once, without a burst", () -> {
            Timer timer = new PeriodicTimer(Tasks.fromNow(-95), Tasks.ms(10), LOG);
            timer.start();
            Tasks.sleep(25);
            Check.that("was started", timer.stop());
            Tasks.sleep(25);
            Log.expect("@0 @10 @20");
        });
        Check.rule("a disabled timer keeps counting", () -> {
            Timer timer = new PeriodicTimer(Tasks.ms(10), Tasks.ms(10), LOG);
            timer.start(true);
            Tasks.sleep(15);
            Check.that("disabled", !timer.isRunning());
            Check.count(4, timer.getFireTime().relative(null).getMilliseconds());
            timer.enable();
            Check.that("enabled", timer.isRunning());
            Tasks.sleep(10);
            timer.disable();
            Tasks.sleep(10);
            timer.enable();
            Tasks.sleep(10);
            timer.stop();
            Log.expect("@20 @40");
        });
        Check.rule("a zero interval fires once, and a new one holds from the next firing", () -> {
            PeriodicTimer timer = new PeriodicTimer(Tasks.ms(2), Tasks.ms(0), LOG);
            timer.start();
            Tasks.sleep(10);
            timer.setInterval(Tasks.ms(10));
            timer.start();
            Tasks.sleep(5);
            timer.setInterval(Tasks.ms(3));
            Tasks.sleep(11);
            timer.stop();
            Log.expect("@2 @12 @22 @25");
            PeriodicParameters release = (PeriodicParameters) timer.createReleaseParameters();
            Check.same(Tasks.ms(3), release.getPeriod());
        });
        Check.rule("reschedule moves a first firing, or else the next start's", () -> {
            Timer timer = new PeriodicTimer(Tasks.ms(50), Tasks.ms(10), LOG);
            timer.start();
            Tasks.sleep(2);
            timer.reschedule(Tasks.fromNow(3));
            Tasks.sleep(5);
            timer.reschedule(Tasks.ms(1));
            Tasks.sleep(10);
            timer.stop();
            timer.start();
            Tasks.sleep(2);
            timer.stop();
            Log.expect("@5 @15 @18");
        });
        Check.rule("many timers fire in order", () -> {
            for (int delay : new int[] {7, 3, 9, 1, 5}) {
                new OneShotTimer(Tasks.ms(delay), LOG).start();
            }
            Tasks.sleep(10);
            Log.expect("@1 @3 @5 @7 @9");
        });
        Check.realtimeRule("a timer counts while a thread of the highest priority runs", () -> {
            Timer timer = new PeriodicTimer(Tasks.ms(2), Tasks.ms(2), LOG);
            timer.start();
            Tasks.work(7);
            timer.stop();
            Tasks.sleep(1);
            Log.expect("@7 @7 @7");
        });
        Check.rule("fire is refused, and so is any use after destroy", () -> {
            Timer timer = new OneShotTimer(Tasks.ms(1), LOG);
            Check.thrown(UnsupportedOperationException.class, timer::fire);
            timer.start();
            timer.destroy();
            Check.Action[] uses = {timer::start, timer::stop, timer::enable, timer::disable,
                timer::destroy, timer::isRunning, timer::getFireTime, timer::getClock,
                () -> timer.reschedule(null), () -> timer.addHandler(LOG),
                () -> timer.handledBy(LOG)};
            for (Check.Action use : uses) {
                Check.thrown(IllegalStateException.class, use);
            }
            Tasks.sleep(5);
            Log.expect("");
        });
    }
}
