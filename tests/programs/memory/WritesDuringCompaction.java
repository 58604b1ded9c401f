// oracle: none
// takt: --gc=mark-compact -Xmx512k
// takt: --gc=mark-compact -Xmx256k --gc-priority=0 --gc-cycle=1ms
// takt: --gc=mark-compact -Xmx1m --sched=fixed --cpus=2
// takt: --gc=copying -Xmx1m
// takt: --gc=copying -Xmx1m --sched=fixed --cpus=2 --roots=cache
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import takt.Memory;

/**
 * Threads rewrite fields of every type, arrays and locks of objects that the collector is moving.
 * Each write follows from the value before it, so one that is lost shows at the next visit.
 */
public class WritesDuringCompaction {
    static final int THREADS = 3;
    static final int CELLS = 60;
    static final long ENOUGH_MOVED = 400_000;
    static final int MOST_STEPS = 2_000_000;

    /** Shared by all threads, and made far apart so that they are worth moving. */
    static final Counter[] COUNTERS = new Counter[32];

    static final class Counter {
        final AtomicLong atomic = new AtomicLong();
        long locked;
    }

    static final class Cell {
        boolean flag;
        byte tiny;
        char letter;
        short small;
        int number;
        float single;
        long wide;
        double precise;
        volatile long published;
        int[] boxed = {0};
        final byte[] bytes = new byte[5];
        final char[] chars = new char[5];
        final int[] ints = new int[5];
        final long[] longs = new long[5];
        final Object[] references = {boxed};

        void advance(int n) {
            Heap.require(flag == (n % 2 == 1) && tiny == (byte) n && letter == n && small == n
                    && number == n && single == n && wide == n * 0x100000001L && precise == n
                    && published == n && boxed[0] == n, "no write to a field is lost");
            Heap.require(bytes[4] == (byte) n && chars[0] == n && ints[4] == n && longs[1] == n
                    && references[0] == boxed, "no write to an array is lost");
            flag = !flag;
            tiny++;
            letter++;
            small++;
            number++;
            single++;
            wide += 0x100000001L;
            precise++;
            published = n + 1;
            boxed = new int[] {n + 1};
            references[0] = boxed;
            Arrays.fill(bytes, tiny);
            String.valueOf(letter).getChars(0, 1, chars, 0);
            System.arraycopy(boxed, 0, ints, 4, 1);
            longs[1]++;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        for (int i = 0; i < COUNTERS.length; i++) {
            COUNTERS[i] = new Counter();
            Heap.churn(2048);
        }
        AtomicLong steps = new AtomicLong();
        Heap.inThreads(THREADS, thread -> steps.addAndGet(rewrite(thread)));
        Heap.require(Memory.movedBytes() >= ENOUGH_MOVED, "objects moved");
        long locked = Arrays.stream(COUNTERS).mapToLong(counter -> counter.locked).sum();
        long atomic = Arrays.stream(COUNTERS).mapToLong(counter -> counter.atomic.get()).sum();
        Heap.require(locked == steps.get() && atomic == steps.get(), "no shared update is lost");
    }

    static int rewrite(int seed) {
        Cell[] cells = new Cell[CELLS];
        int[] visits = new int[CELLS];
        int[] large = new int[2500];
        int random = seed;
        int step = 0;
        for (; step < MOST_STEPS && (step < 5000 || Memory.movedBytes() < ENOUGH_MOVED); step++) {
            random = random * 1103515245 + 12345;
            // Some cells are written all the time, so that their moves are cancelled; some rarely.
            int i = (random >>> 8) % (1 + (random >>> 20) % CELLS);
            if (cells[i] == null || visits[i] == 50) {
                cells[i] = new Cell();
                visits[i] = 0;
            }
            cells[i].advance(visits[i]++);
            Heap.require(large[step % large.length]++ == step / large.length, "a large array");
            count(COUNTERS[(random >>> 12) % COUNTERS.length]);
        }
        return step;
    }

    static void count(Counter counter) {
        counter.atomic.incrementAndGet();
        synchronized (counter) {
            long before = counter.locked;
            Heap.churn(1);
            counter.locked = before + 1;
        }
    }
}
