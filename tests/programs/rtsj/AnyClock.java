// oracle: none
// takt:
// takt: --sched=fixed
// takt: --sched=fixed --cpus=2
// takt: --sched=edf --cpus=2
// takt: --clock=virtual
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import javax.realtime.AperiodicParameters;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.Interruptible;
import javax.realtime.PeriodicParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.ReleaseParameters;
import javax.realtime.Timed;

/** What holds under every dispatcher, however busy the machine is. */
public class AnyClock {
    private static volatile boolean handled;

    private static void notBefore(long millis) {
        Check.that("not before " + millis + " ms", Log.now() >= millis);
    }

    private static void spinUntilHandled(Function<AsyncEventHandler, ReleaseParameters> release)
            throws InterruptedException {
        handled = false;
        AsyncEventHandler handler = Tasks.handler(Tasks.HIGH, () -> handled = true);
        Tasks.run(Tasks.thread(Thread.NORM_PRIORITY, release.apply(handler), () -> {
            while (!handled) {
                Thread.onSpinWait();
            }
        }));
    }

    public static void main(String[] arguments) {
        Check.rule("no release comes early", () -> {
            Tasks.run(Tasks.thread(Tasks.MIDDLE, new PeriodicParameters(Tasks.ms(2)), () -> {
                for (int released = 1; released <= 10; ) {
                    if (RealtimeThread.waitForNextPeriod()) {
                        notBefore(2 * released++);
                    }
                }
            }));
        });
        Check.rule("a miss is noticed while the thread runs", () -> {
            spinUntilHandled(miss -> new AperiodicParameters(null, Tasks.ms(3), null, miss));
            notBefore(3);
        });
        Check.rule("and so is an overrun", () -> {
            spinUntilHandled(overrun ->
                    new PeriodicParameters(null, Tasks.ms(10), Tasks.ms(3), null, overrun, null));
            notBefore(3);
        });
        Check.rule("no firing is lost between several threads and handlers", () -> {
            Semaphore calls = new Semaphore(0);
            AsyncEvent event = new AsyncEvent();
            for (int i = 0; i < 4; i++) {
                event.addHandler(Tasks.handler(Tasks.LOW + i, calls::release));
            }
            Check.Action firing = () -> {
                for (int i = 0; i < 100; i++) {
                    event.fire();
                }
            };
            Tasks.join(Tasks.start(3, firing), Tasks.start(Tasks.LOW + 1, firing));
            calls.acquire(800);
            Tasks.sleep(2);
            Check.count(0, calls.availablePermits());
        });
        Check.rule("a timer ends a computation", () -> {
            new Timed(Tasks.ms(3)).doInterruptible(new Interruptible() {
                @Override
                public void run(AsynchronouslyInterruptedException exception)
                        throws AsynchronouslyInterruptedException {
                    while (true) {
                        handled = !handled;
                    }
                }

                @Override
                public void interruptAction(AsynchronouslyInterruptedException exception) {
                    Log.add("interrupted");
                }
            });
            Log.expect("interrupted");
            notBefore(3);
        });
    }
}
