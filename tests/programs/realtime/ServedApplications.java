// oracle: none
// takt: --clock=virtual --gc-capacity=1us/1000s
// takt: --sched=fixed --gc-capacity=1us/1000s
// takt: --gc-capacity=1us/1000s
import takt.AperiodicServer;
import takt.Application;
import takt.BandwidthServer;

/** An application has servers of its own, and no exhausted one keeps it from being stopped. */
public class ServedApplications {
    private static final long LONGEST_PERIOD = 1000 * Time.SECOND;

    public static class Starved {
        public static void main(String[] args) throws InterruptedException {
            Thread runaway = new Thread(Starved::spin);
            new BandwidthServer(1000, LONGEST_PERIOD).add(runaway);
            runaway.start();
            AperiodicServer.requestCollection();
            AperiodicServer.ofCollector().submit(Starved::spin).awaitResponse();
        }

        private static void spin() {
            while (true) {
                Thread.onSpinWait();
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        for (int i = 0; i < 5; i++) {
            Application application = Application.builder("starved", "ServedApplications$Starved")
                    .schedule("server").start();
            Expect.that("it does not end by itself", !application.awaitEnd(20 * Time.MS));
            application.stop();
            Expect.that("it ends long before a replenishment",
                    application.awaitEnd(LONGEST_PERIOD / 20));
            Expect.count("its status", Application.STOPPED_STATUS, application.exitStatus());
        }
        Expect.thrown(IllegalStateException.class, "=server", AperiodicServer::ofCollector);
    }
}
