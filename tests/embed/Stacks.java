import takt.PeriodicThread;

/** Periodic and aperiodic threads, for a test of the order in which their stacks are scanned. */
public class Stacks {
    private static volatile Object garbage;

    static final class Task extends PeriodicThread {
        Task(long millis) {
            super("every " + millis + " ms", millis * 1_000_000);
        }

        @Override
        protected void job() {
            garbage = new int[100];
        }
    }

    static void spin() {
        while (true) {
            garbage = null;
        }
    }

    static void doze() {
        try {
            Thread.sleep(Long.MAX_VALUE);
        } catch (InterruptedException e) {
            garbage = e;
        }
    }

    /** Starts threads 1 to 6, and returns when each periodic one has done a job. */
    static void start() throws InterruptedException {
        Thread[] threads = {
            new Task(3), new Thread(Stacks::spin), new Task(50),
            new Task(1), new Thread(Stacks::doze), new Task(10),
        };
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.setPriority(thread instanceof Task ? Thread.MAX_PRIORITY : Thread.MIN_PRIORITY);
            thread.start();
            while (thread instanceof Task task && task.jobs() == 0) {
                Thread.sleep(1);
            }
        }
    }

    static void collect() throws InterruptedException {
        Thread.sleep(1);
        System.gc();
    }
}
