// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.BoundAsyncEventHandler;
import javax.realtime.OneShotTimer;
import javax.realtime.PeriodicTimer;

/** The program lasts while a handler that is no daemon is on a timer or released, and no longer. */
public class Ending {
    public static void main(String[] arguments) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Log.expect("first second")));
        AsyncEventHandler second = Tasks.handler(Tasks.LOW, () -> {
            Tasks.sleep(5);
            Log.add("second");
        });
        second.setDaemon(false);
        AsyncEvent event = new AsyncEvent();
        event.addHandler(second);
        AsyncEventHandler first = Tasks.handler(Tasks.HIGH, () -> {
            Log.add("first");
            event.fire();
        });
        first.setDaemon(false);
        Check.rule("handlers keep the program alive", () -> {
            new PeriodicTimer(null, Tasks.ms(2), new BoundAsyncEventHandler()).start();
            new OneShotTimer(Tasks.ms(10), first).start();
        });
    }
}
