// takt: -Xmx1m
// takt: -Xmx256k
// takt: -Xmx1m --gc-priority=0
// java: -Xmx8m
import java.util.concurrent.atomic.AtomicInteger;

/** Several threads fill the heap at once, catch the error, and go on with their data intact. */
public class OutOfMemoryInThreads {
    static final int THREADS = 4;
    static final AtomicInteger STARTED = new AtomicInteger();
    static final AtomicInteger CAUGHT = new AtomicInteger();

    public static void main(String[] args) throws InterruptedException {
        Heap.exhaust(100);
        int[][] own = new int[THREADS][100];
        Heap.inThreads(THREADS, number -> {
            STARTED.incrementAndGet();
            while (STARTED.get() < THREADS) {
                Thread.yield();
            }
            for (int round = 0; round < 3; round++) {
                Heap.exhaust(10 << 2 * number);
                own[number][round] = number + 1;
                CAUGHT.incrementAndGet();
            }
        });
        System.out.println("caught " + CAUGHT);
        for (int[] data : own) {
            System.out.println(data[0] + data[1] + data[2]);
        }
        Heap.sink = new byte[100_000];
        for (int length : new int[] {1 << 28, (1 << 29) + 1, Integer.MAX_VALUE}) {
            try {
                Heap.sink = new long[length];
            } catch (OutOfMemoryError tooLarge) {
                System.out.println("no room for " + length);
            }
        }
    }
}
