import java.util.concurrent.atomic.AtomicInteger;

/** Threads that meet in a class's initialisation wait for the one that runs it. */
public class Initialisers {
    static final AtomicInteger RUNS = new AtomicInteger();
    static final AtomicInteger ARRIVED = new AtomicInteger();

    static int slowly(int value) {
        RUNS.incrementAndGet();
        while (ARRIVED.get() % 4 != 0) {
            Thread.yield();
        }
        // The others are waiting by now, or nearly, and must not hold up a collection.
        System.gc();
        return 100 / value;
    }

    static final class Slow {
        static final int VALUE = slowly(4);
    }

    static final class Broken {
        static final int VALUE = slowly(0);
    }

    public static void main(String[] args) throws Exception {
        AtomicInteger sum = new AtomicInteger();
        Run.together(4, index -> {
            Thread.currentThread().interrupt();
            ARRIVED.incrementAndGet();
            sum.addAndGet(Slow.VALUE + (Thread.interrupted() ? 1000 : 0));
        });
        System.out.println("runs " + RUNS + ", sum " + sum);
        AtomicInteger first = new AtomicInteger();
        AtomicInteger later = new AtomicInteger();
        Run.together(4, index -> {
            ARRIVED.incrementAndGet();
            try {
                sum.addAndGet(Broken.VALUE);
            } catch (ExceptionInInitializerError failed) {
                first.incrementAndGet();
            } catch (NoClassDefFoundError unusable) {
                later.incrementAndGet();
            }
        });
        System.out.println("runs " + RUNS + ", first " + first + ", later " + later);
    }
}
