import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import takt.Memory;

/**
 * Runs threads against each other and the collector. The programs here are free of Java data races,
 * so whatever ThreadSanitizer finds under them is the VM's. The class library fills some caches by
 * harmless races of its own, so one thread has to use those first.
 */
final class Race {
    static final int THREADS = 4;

    private static final int CYCLES = Integer.getInteger("cycles", 6);

    static {
        for (int small = Byte.MIN_VALUE; small <= Byte.MAX_VALUE; small++) {
            check(Integer.valueOf(small) == small, "a box holds its value");
        }
    }

    private Race() {}

    /** Each thread does this once, with its number. One is urgent, and one has a low priority. */
    static void once(IntConsumer body) throws InterruptedException {
        Thread[] threads = new Thread[THREADS];
        for (int i = 0; i < THREADS; i++) {
            int number = i;
            threads[i] = start(() -> body.accept(number), i == 0 ? 7 : i == 1 ? 2 : 5);
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    /** Each repeats this, and makes garbage, until enough cycles have passed. */
    static void repeat(IntConsumer round) throws InterruptedException {
        long last = Memory.cycles() + CYCLES;
        once(number -> {
            do {
                round.accept(number);
                byte[] garbage = new byte[2000];
                check(garbage[1999]++ == 0, "new memory is zero");
                if (number == 0) {
                    nap(); // An urgent thread that never rests would starve the collector.
                }
            } while (Memory.cycles() < last);
        });
    }

    static Thread start(Runnable body, int priority) {
        Thread thread = new Thread(body);
        thread.setPriority(priority);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {
            thrown.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        thread.start();
        return thread;
    }

    static void nap() {
        LockSupport.parkNanos(300_000);
    }

    static void check(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError(promise);
        }
    }
}
