import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import takt.NoNonCriticalMemoryException;
import takt.PeriodicThread;

/** Programs whose output depends on timing, for the tests of the virtual clock and the trace. */
public class Timed {
    private static final long MS = 1_000_000;

    private static volatile Object sink;
    private static int unguarded;

    public static void main(String[] args) throws InterruptedException {
        switch (args[0]) {
            case "busy" -> busy(false);
            case "exit" -> busy(true);
            case "flood" -> flood(Integer.parseInt(args[1]));
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    /** Races, locks, queues, deadlines, denials and panics. It may exit amid them. */
    private static void busy(boolean exit) throws InterruptedException {
        BlockingQueue<String> queue = new ArrayBlockingQueue<>(4);
        List<Thread> threads = new ArrayList<>();
        threads.add(new Thread(() -> produce(queue), "</script><b>\""));
        threads.add(new Thread(() -> produce(queue), "tab\t back\\ å😀"));
        threads.add(new Burster(exit));
        threads.forEach(Thread::start);
        for (int i = 0; i < 200; i++) {
            System.out.println(queue.take() + " " + System.nanoTime() + " " + unguarded);
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println(System.currentTimeMillis() + " " + Math.random() + " "
                + new Object().hashCode() + " " + Runtime.getRuntime().freeMemory());
    }

    private static void produce(BlockingQueue<String> queue) {
        try {
            for (int i = 0; i < 100; i++) {
                for (int j = 0; j < 300; j++) {
                    sink = new int[unguarded++ % 16];
                }
                queue.put(Thread.currentThread().getId() + ":" + i);
            }
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
    }

    /** It is urgent, and its fourth job allocates the heap several times over. */
    private static final class Burster extends PeriodicThread {
        private final boolean exit;

        Burster(boolean exit) {
            super("burster", MS);
            this.exit = exit;
            setPriority(MAX_PRIORITY);
        }

        @Override
        protected void job() {
            for (int i = jobs() == 3 ? 20_000 : 10; i > 0; i--) {
                sink = new byte[64];
            }
            for (int size : new int[] {100, 1 << 30}) {
                try {
                    sink = new byte[size]; // The site of grants and denials.
                } catch (NoNonCriticalMemoryException denied) {
                    sink = null;
                }
            }
            if (jobs() == 11 && exit) {
                System.exit(7);
            } else if (jobs() == 19) {
                finish();
            }
        }
    }

    private static void flood(int count) {
        for (int i = 0; i < count; i++) {
            try {
                sink = new Object();
            } catch (NoNonCriticalMemoryException denied) {
                sink = null;
            }
        }
        System.out.println("flooded");
    }
}
