// oracle: none
// takt: -Xmx512k
// takt: -Xmx512k --clock=virtual --gc-cycle=1ms
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import takt.Memory;

/**
 * The only reference to an object keeps moving from places that the marker may not have seen to
 * places that it has, by every means that bypasses an ordinary store. No object may be lost.
 */
public class ReferencesMovedDuringMarking {
    static final int COUNT = 1500;
    static final int CYCLES = 12;

    static Item parked;

    record Item(int number, int[] payload) {}

    public static void main(String[] args) throws InterruptedException {
        Heap.inThreads(2, thread -> {
            exercise(ReferencesMovedDuringMarking::byArraycopy);
            exercise(ReferencesMovedDuringMarking::byClone);
            exercise(ReferencesMovedDuringMarking::byAtomics);
            exercise(ReferencesMovedDuringMarking::byReflectionAndStatics);
        });
    }

    interface Shuffle {
        Item[] apply(Item[] items, int step);
    }

    static void exercise(Shuffle shuffle) {
        Item[] items = new Item[COUNT];
        Arrays.setAll(items, i -> new Item(i, new int[] {i}));
        long end = Memory.cycles() + CYCLES;
        for (int step = 0; Memory.cycles() < end; step++) {
            items = shuffle.apply(items, step);
            Heap.churn(2048);
        }
        boolean[] seen = new boolean[COUNT];
        for (Item item : items) {
            Heap.require(item.payload()[0] == item.number() && !seen[item.number()], "intact");
            seen[item.number()] = true;
        }
    }

    static Item[] byArraycopy(Item[] items, int step) {
        int count = 1 + step % 300;
        Object[] aside = new Object[count];
        System.arraycopy(items, COUNT - count, aside, 0, count);
        System.arraycopy(items, 0, items, count, COUNT - count);
        Heap.churn(1024);
        System.arraycopy(aside, 0, items, 0, count);
        return items;
    }

    static Item[] byClone(Item[] items, int step) {
        Item[] copy = step % 2 == 0 ? items.clone() : Arrays.copyOf(items, COUNT);
        Arrays.fill(items, null);
        return copy;
    }

    static Item[] byAtomics(Item[] items, int step) {
        AtomicReferenceArray<Item> slots = new AtomicReferenceArray<>(items);
        Arrays.fill(items, null);
        AtomicReference<Item> hand = new AtomicReference<>(slots.getAndSet(0, null));
        Heap.churn(1024);
        for (int i = COUNT - 1; i > 0; i -= 1 + step % 50) {
            Item next = slots.get(i);
            Heap.require(slots.compareAndSet(i, next, hand.getAndSet(next)), "exchanged");
        }
        slots.lazySet(0, hand.getAndSet(null));
        Heap.churn(1024);
        Arrays.setAll(items, i -> slots.getAndSet(i, null));
        return items;
    }

    static synchronized Item[] byReflectionAndStatics(Item[] items, int step) {
        int far = COUNT - 1 - step % 500;
        parked = (Item) Array.get(items, far);
        Array.set(items, far, items[step % 500]);
        Array.set(items, step % 500, null);
        Heap.churn(1024);
        items[step % 500] = parked;
        parked = null;
        return items;
    }
}
