import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Ways to put the heap under pressure, on any JVM. */
final class Heap {
    static volatile Object sink;

    private Heap() {}

    /** Makes about this much garbage, in small pieces. */
    static void churn(long bytes) {
        for (long made = 0; made < bytes; made += 256) {
            sink = new byte[240];
        }
    }

    /** Fills the heap with a chain of arrays, drops it, and returns how many there were. */
    static int exhaust(int length) {
        int count = 0;
        Object[] chain = null;
        try {
            while (true) {
                Object[] link = new Object[length];
                link[0] = chain;
                chain = link;
                count++;
            }
        } catch (OutOfMemoryError full) {
            // Some JVMs keep a variable alive until it is overwritten.
            chain = null;
            return count;
        }
    }

    static long countCleared(List<? extends Reference<?>> references) {
        return references.stream().filter(reference -> reference.refersTo(null)).count();
    }

    /** Runs `count` threads to their end. A failure in one fails the program. */
    static void inThreads(int count, IntConsumer body) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = i;
            Thread thread = new Thread(() -> body.accept(number));
            thread.setUncaughtExceptionHandler((failed, cause) -> {
                cause.printStackTrace();
                System.exit(1);
            });
            threads.add(thread);
        }
        threads.forEach(Thread::start);
        // The threads may have filled the heap by now, and left no room for an iterator.
        for (int i = 0; i < count; i++) {
            threads.get(i).join();
        }
    }

    static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError(promise);
        }
    }
}
