// oracle: none
// takt: --common-heap=96k -Xmx256k
// takt: --common-heap=96k -Xmx256k --gc=treadmill --gc-schedule=tax-and-spend
// takt: --common-heap=96k -Xmx256k --clock=virtual --cpus=3
import java.util.concurrent.atomic.AtomicReferenceArray;
import javax.realtime.CommonHeap;
import javax.realtime.CommonImmortal;

/** Threads cut, join and move a shared graph at random while its collector runs. */
public class Rewiring {
    static final int SLOTS = 8;
    static final int STEPS = Integer.getInteger("steps", 15_000);

    static AtomicReferenceArray<Cell> shared;
    static volatile Throwable failure;

    public static void main(String[] args) throws InterruptedException {
        CommonImmortal.instance().executeInArea(() -> shared = new AtomicReferenceArray<>(SLOTS));
        long empty = CommonHeap.instance().memoryConsumed();
        Thread[] threads = new Thread[3];
        for (int i = 0; i < threads.length; i++) {
            int seed = i + 1;
            threads[i] = new Thread(() -> rewire(seed));
            threads[i].setUncaughtExceptionHandler((thread, thrown) -> failure = thrown);
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        if (failure != null) {
            throw new AssertionError(failure);
        }
        for (int i = 0; i < SLOTS; i++) {
            shared.set(i, null);
        }
        CommonHeap.instance().collect();
        Check.equal(empty, CommonHeap.instance().memoryConsumed(), "bytes left at the end");
    }

    static Cell orElse(Cell cell, Cell other) {
        return cell == null ? other : cell.verify();
    }

    static void rewire(int seed) {
        AtomicReferenceArray<Cell> own = new AtomicReferenceArray<>(2);
        Cell here = Cell.make(seed);
        Cell before = here;
        for (int step = 0, random = seed; step < STEPS; step++) {
            random = random * 1_103_515_245 + 12_345;
            int slot = random >>> 12 & SLOTS - 1;
            Cell next = here.verify();
            switch (random >>> 16 & 15) {
                case 0, 1, 2, 3, 4 -> next = Cell.make(random);
                case 5 -> here.left = before;
                case 6 -> before.right = here;
                case 7 -> next = orElse(here.left, here);
                case 8 -> {
                    next = orElse(here.right, here);
                    here.right = null;
                }
                case 9 -> shared.set(slot, here);
                case 10 -> next = orElse(shared.get(slot), here);
                case 11 -> next = orElse(shared.getAndSet(slot, null), here);
                case 12 -> shared.compareAndSet(slot, before, here);
                case 13 -> next = orElse(own.getAndSet(slot & 1, before), here);
                case 14 -> here.left = here.right = null;
                default -> Thread.yield();
            }
            before = next == here ? before.verify() : here;
            here = next;
        }
    }
}
