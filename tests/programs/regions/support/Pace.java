import java.util.concurrent.locks.LockSupport;
import takt.Memory;

/** Periodic release without drift, and other ways to wait. */
final class Pace {
    static final long MILLISECOND = 1_000_000;

    private final long period;
    private long release = System.nanoTime();

    Pace(long periodMillis) {
        period = periodMillis * MILLISECOND;
    }

    void await() {
        release += period;
        while (System.nanoTime() < release) {
            LockSupport.parkNanos(release - System.nanoTime());
        }
    }

    static void sleep(long millis) {
        new Pace(millis).await();
    }

    /** Returns within a millisecond of the end of a cycle's work. Allocates nothing. */
    static void awaitEndOfWork() {
        long cycles = Memory.cycles();
        while (Memory.cycles() == cycles) {
            LockSupport.parkNanos(MILLISECOND);
        }
    }

    /** Starts a thread whose failure fails the program. */
    static Thread start(int priority, Runnable body) {
        Thread thread = new Thread(body);
        thread.setUncaughtExceptionHandler((failed, cause) -> {
            cause.printStackTrace();
            System.exit(1);
        });
        thread.setPriority(priority);
        thread.start();
        return thread;
    }
}
