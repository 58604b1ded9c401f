// oracle: none
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;

/** Denies each allocation of each change to each kind of queue. */
public class QueueDenials {
    public static void main(String[] args) {
        deque("ArrayDeque", () -> new ArrayDeque<>(12));
        deque("LinkedList", LinkedList::new);
        queue("PriorityQueue", () -> new PriorityQueue<>(12)).finish();
        queue("reversed PriorityQueue", () -> new PriorityQueue<>(12, Comparator.reverseOrder()))
                .finish();
        queue("lifo", () -> Collections.asLifoQueue(new LinkedList<>())).finish();
        queue("checkedQueue", () -> Collections.checkedQueue(new ArrayDeque<>(12), CostlyKey.class))
                .finish();
        everyPlaceInAHeap();
    }

    private static <Q extends Queue<CostlyKey>> Sweeps<Q> queue(String kind, Supplier<Q> empty) {
        Sweeps<Q> sweep =
                new Sweeps<>(kind, () -> CollectionSweeps.filled(empty.get()), Object::toString);
        CollectionSweeps.additions(sweep, it -> it);
        CollectionSweeps.removals(sweep, it -> it);
        sweep.run("offer", it -> it.offer(new CostlyKey(0)));
        sweep.run("poll", it -> it.poll());
        return sweep;
    }

    private static void deque(String kind, Supplier<Deque<CostlyKey>> empty) {
        Sweeps<Deque<CostlyKey>> sweep = queue(kind, empty);
        sweep.run("addFirst", it -> it.addFirst(CollectionSweeps.NEW));
        sweep.run("pollLast", it -> it.pollLast());
        sweep.run("last occurrence", it -> it.removeLastOccurrence(CollectionSweeps.OLD));
        sweep.run("descending", it -> CollectionSweeps.removeThird(it.descendingIterator()));
        sweep.finish();
    }

    /** Removal sifts down from some places and up from others. */
    private static void everyPlaceInAHeap() {
        List<CostlyKey> heap = CostlyKey.list(0, 20, 1, 21, 22, 2, 3, 23, 24, 25, 26, 4, 5);
        Sweeps<Queue<CostlyKey>> sweep =
                new Sweeps<>("heap", () -> new PriorityQueue<>(heap), Object::toString);
        for (CostlyKey key : heap) {
            sweep.run("remove", it -> it.remove(key));
            sweep.run("remove by iterator", it -> {
                Iterator<CostlyKey> cursor = it.iterator();
                while (cursor.next() != key) {
                    continue;
                }
                cursor.remove();
            });
        }
        sweep.finish();
    }
}
