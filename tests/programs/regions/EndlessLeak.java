// oracle: none
// takt: --clock=virtual -Xmx2m -Dpayload=0 -Dpriority=5
// takt: --clock=virtual -Xmx2m -Dpayload=0 -Dpriority=10
// takt: --clock=virtual -Xmx2m -Dpayload=100 -Dpriority=5
// takt: --clock=virtual -Xmx2m -Dpayload=100 -Dpriority=10
// takt: --clock=virtual -Xmx2m -Dpayload=1024 -Dpriority=5
// takt: --clock=virtual -Xmx2m -Dpayload=1024 -Dpriority=10
// takt: --clock=virtual -Xmx2m -Dpayload=4096 -Dpriority=5
// takt: --clock=virtual -Xmx2m -Dpayload=4096 -Dpriority=10
// stress: no
import takt.Memory;

/**
 * With no tuning, a non-critical leak cannot starve a thread that makes a heapful of critical
 * garbage a second. The log fills over a third of the heap, and grants resume once it is dropped.
 */
public class EndlessLeak {
    static final int ROOM = (int) Runtime.getRuntime().maxMemory();
    static final int PERIOD_MILLIS = 5;
    static final int GARBAGE_PER_PERIOD = ROOM / 1000 * PERIOD_MILLIS;
    static final int LEAK_PER_PERIOD = 16 * 1024;

    static volatile boolean finished;

    public static void main(String[] args) throws InterruptedException {
        Log log = new Log(Integer.getInteger("payload"));
        Thread control = Pace.start(Integer.getInteger("priority"), () -> {
            for (Pace pace = new Pace(PERIOD_MILLIS); !finished; pace.await()) {
                Probe.churn(GARBAGE_PER_PERIOD);
            }
        });
        try {
            for (int round = 0; round < 2; round++) {
                long denied = Memory.denied();
                leak(log, Integer.getInteger("millis", 2000));
                System.out.println(log.bytes() + " bytes logged, " + Memory.cycles() + " cycles");
                Check.equal(0, Memory.panics(), "panics");
                Check.atLeast(denied + 100, Memory.denied(), "denials");
                Check.atLeast(ROOM / 3 + 1, log.bytes(), "bytes in the log");
                log.drop();
            }
        } finally {
            finished = true;
        }
        control.join();
    }

    static void leak(Log log, int millis) {
        Pace pace = new Pace(PERIOD_MILLIS);
        for (int time = 0; time < millis; time += PERIOD_MILLIS) {
            long enough = log.bytes() + LEAK_PER_PERIOD;
            boolean granted = true;
            while (granted && log.bytes() < enough) {
                granted = log.add();
            }
            pace.await();
        }
    }
}
