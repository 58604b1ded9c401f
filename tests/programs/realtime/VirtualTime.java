// oracle: none
// takt: --clock=virtual -Dspeed=100000000
// takt: --clock=virtual -Dspeed=1000000 --cpu-speed=1m
// takt: --clock=virtual -Dspeed=2000000000 --cpu-speed=2g --sched=edf
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Work takes time by the processor's speed. Waiting takes no real time, or this would hang. */
public class VirtualTime {
    private static final long WEEK = TimeUnit.DAYS.toNanos(7);
    private static final long YEAR_2000_MILLIS = 946_684_800_000L;
    private static final double NANOS_PER_BYTECODE = 1e9 / Long.getLong("speed");

    private interface Wait {
        void run() throws InterruptedException;
    }

    public static void main(String[] args) throws InterruptedException {
        long startMillis = System.currentTimeMillis();
        Expect.between("date", 0, 5000, startMillis - YEAR_2000_MILLIS);

        Time.work(0);
        Task worker = Task.once("worker", 10, Time.soon(), Time.US, () -> Time.turn(1_000_000));
        Task.run(worker);
        Expect.near("a million turns", 1e6 * Time.BYTECODES_PER_TURN * NANOS_PER_BYTECODE, 0.001,
                worker.worstResponseNanos());

        Object monitor = new Object();
        takesAWeek("sleep", () -> Thread.sleep(WEEK / Time.MS));
        takesAWeek("park", () -> LockSupport.parkNanos(WEEK));
        takesAWeek("join", () -> Thread.currentThread().join(WEEK / Time.MS));
        takesAWeek("latch", () -> new CountDownLatch(1).await(7, TimeUnit.DAYS));
        takesAWeek("wait", () -> {
            synchronized (monitor) {
                monitor.wait(WEEK / Time.MS);
            }
        });
        ScheduledExecutorService executor = Executors.newScheduledThreadPool(1);
        CountDownLatch days = new CountDownLatch(7);
        takesAWeek("daily task", () -> {
            executor.scheduleAtFixedRate(days::countDown, 1, 1, TimeUnit.DAYS);
            days.await();
        });
        executor.shutdown();
        Expect.near("the date moved on", 6 * WEEK / Time.MS, 1e-5,
                System.currentTimeMillis() - startMillis);
    }

    private static void takesAWeek(String what, Wait wait) throws InterruptedException {
        long start = System.nanoTime();
        wait.run();
        long late = System.nanoTime() - start - WEEK;
        Expect.between(what + ", bytecodes late", 0, 20_000, late / NANOS_PER_BYTECODE);
    }
}
