// oracle: none
// takt: --clock=virtual --sched=edf
import javax.realtime.AperiodicParameters;
import javax.realtime.OneShotTimer;
import javax.realtime.PeriodicParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.ReleaseParameters;

/** Under EDF, threads and handlers compete with the deadlines of their release parameters. */
public class EarliestDeadline {
    private static ReleaseParameters due(int millis) {
        return new AperiodicParameters(null, Tasks.ms(millis), null, null);
    }

    public static void main(String[] arguments) {
        Check.rule("an earlier deadline preempts a higher priority", () -> {
            Thread periodic = Tasks.thread(
                    Tasks.LOW, new PeriodicParameters(Tasks.ms(2), Tasks.ms(4)), () -> {
                        Log.at("periodic");
                        Log.at(RealtimeThread.waitForNextPeriod());
                    });
            new OneShotTimer(Tasks.ms(4), Tasks.handler(Tasks.LOW, due(3), () -> Log.at("handler")))
                    .start();
            Thread starter = Tasks.thread(Tasks.TOP, due(50), () -> {
                periodic.start();
                Tasks.work(10);
                Log.at("top");
            });
            Tasks.run(starter);
            Log.expect("periodic@2 handler@4 true@6 top@10");
        });
    }
}
