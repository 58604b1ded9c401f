import java.util.function.Supplier;
import takt.Memory;

/** The figures of docs/collectors.md. They are counted, on the virtual clock, and so repeat. */
public class Compare {
    static final int LIVE = 20_000;

    static volatile Object kept;
    static volatile Object garbage;

    /** Its body takes 16 bytes. */
    static final class Node {
        final Object next;
        int value;

        Node(Object next) {
            this.next = next;
        }
    }

    /** Each figure gets a VM, and so an unused heap, of its own. */
    public static void main(String[] args) {
        System.out.println(switch (args[0]) {
            case "small-objects" -> countThatFit(() -> new Node(kept));
            case "large-objects" -> countThatFit(Compare::kilobyte);
            case "dense-cycle" -> microsOfACycle(0);
            case "sparse-cycle" -> microsOfACycle(3);
            case "dead-cycle" -> microsOfACycleOverGarbage();
            default -> throw new IllegalArgumentException("no such figure: " + args[0]);
        });
    }

    static Object kilobyte() {
        Object[] array = new Object[254];
        array[0] = kept;
        return array;
    }

    static long countThatFit(Supplier<Object> link) {
        long count = 0;
        try {
            for (; ; count++) {
                kept = link.get();
            }
        } catch (OutOfMemoryError full) {
            kept = null;
            return count;
        }
    }

    static long microsOfACycle(int deadAfterEach) {
        for (int i = 0; i < LIVE; i++) {
            kept = new Node(kept);
            litter(deadAfterEach);
        }
        return microsToCollect();
    }

    static long microsOfACycleOverGarbage() {
        litter(4 * LIVE);
        return microsToCollect();
    }

    static void litter(int count) {
        for (int i = 0; i < count; i++) {
            garbage = new Node(null);
        }
    }

    static long microsToCollect() {
        if (Memory.workNanos() != 0) {
            throw new IllegalStateException("the collector has started early");
        }
        System.gc();
        return Memory.workNanos() / 1000;
    }
}
