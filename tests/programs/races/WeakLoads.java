// oracle: none
// takt: -Xmx2m
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Weak loads at every moment of marking give null, or an object that then stays whole. */
public class WeakLoads {
    private static final int SLOTS = 256;

    private static final class Entry extends WeakReference<int[][]> {
        final int number;
        final AtomicInteger timesQueued = new AtomicInteger();

        Entry(int[][] referent, ReferenceQueue<int[][]> queue) {
            super(referent, queue);
            this.number = referent[0][0];
            // Otherwise this could be queued, and seen, before its fields are set.
            Reference.reachabilityFence(referent);
        }
    }

    private static final ReferenceQueue<int[][]> QUEUE = new ReferenceQueue<>();
    private static final AtomicReferenceArray<Entry> TABLE = new AtomicReferenceArray<>(SLOTS);
    private static final AtomicInteger NUMBERS = new AtomicInteger();
    private static final AtomicInteger QUEUED = new AtomicInteger();

    public static void main(String[] args) throws InterruptedException {
        Entry[] revived = new Entry[Race.THREADS];
        int[][][] referents = new int[Race.THREADS][][];
        do {
            Race.repeat(thread -> {
                Entry earlier = revived[thread];
                Race.check(earlier == null || earlier.get() == referents[thread]
                        && referents[thread][0][0] == earlier.number, "a revived object lives");
                int number = NUMBERS.incrementAndGet();
                Entry entry = TABLE.get(number % SLOTS);
                referents[thread] = entry == null || number % 3 == 0 ? null : entry.get();
                revived[thread] = referents[thread] == null ? null : entry;
                if (entry == null || entry.refersTo(null)) {
                    TABLE.set(number % SLOTS, new Entry(new int[][] {{number}}, QUEUE));
                }
                drainQueue();
            });
        } while (QUEUED.get() == 0);
    }

    private static void drainQueue() {
        for (Reference<? extends int[][]> dead; (dead = QUEUE.poll()) != null; ) {
            Race.check(dead.get() == null && ((Entry) dead).timesQueued.incrementAndGet() == 1,
                    "a reference is cleared, and queued once");
            QUEUED.incrementAndGet();
        }
    }
}
