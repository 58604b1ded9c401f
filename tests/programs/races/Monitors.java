// oracle: none
// takt: -Xmx2m
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import takt.Memory;

/** Contended, inherited and waited-on locks, whose objects move and whose owners owe tax. */
public class Monitors {
    private static final int PASSES = 60;

    private static final class Counter {
        long value;
        Object latest;
    }

    public static void main(String[] args) throws InterruptedException {
        Counter outer = new Counter();
        Counter inner = new Counter();
        long[] rounds = new long[Race.THREADS];
        Race.repeat(thread -> {
            Memory.setMinimumUtilisation(0.5 + thread / 10.0, 2_000_000);
            rounds[thread]++;
            synchronized (outer) {
                outer.value++;
                increment(inner);
            }
            increment(inner);
        });
        long total = rounds[0] + rounds[1] + rounds[2] + rounds[3];
        Race.check(outer.value == total && inner.value == 2 * total, "locks exclude");

        Counter turn = new Counter();
        BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
        Race.once(thread -> {
            try {
                for (int i = 0; i < PASSES; i++) {
                    takeTurn(turn, thread);
                    queue.put(i);
                    Race.check(queue.take() == i, "a queue of one returns what was put");
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        });
        Race.check(turn.value == PASSES * Race.THREADS, "no notification is lost");
    }

    private static void increment(Counter counter) {
        synchronized (counter) {
            counter.latest = new int[50];
            counter.value++;
        }
    }

    private static void takeTurn(Counter turn, int thread) throws InterruptedException {
        synchronized (turn) {
            while (turn.value % Race.THREADS != thread) {
                turn.wait(thread % 2); // Timeouts race with notifications, and the others need one.
            }
            increment(turn);
            turn.notifyAll();
        }
    }
}
