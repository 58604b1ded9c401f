// oracle: none
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** Denials where a hash table changes shape, and under iterators that are in use. */
public class TableDenials {
    public static void main(String[] args) {
        for (int size : new int[] {7, 8, 12}) {
            colliding(16, size);
            colliding(64, size);
        }
        overfull();
        openIterator("HashSet", HashSet::new);
        openIterator("set of a HashMap", () -> Collections.newSetFromMap(new HashMap<>()));
        openIterator("TreeSet", TreeSet::new);
        openIterator("ArrayList", ArrayList::new);
        openIterator("LinkedList", LinkedList::new);
        openIterator("PriorityQueue", PriorityQueue::new);
        openIterator("set of a WeakHashMap", () -> Collections.newSetFromMap(new WeakHashMap<>()));
        entryIterators();
    }

    /** One long bucket: it makes a small table grow, and gets a tree in a large one. */
    private static void colliding(int capacity, int size) {
        Supplier<Set<CostlyKey>> make = () -> {
            Set<CostlyKey> set = new HashSet<>(capacity);
            for (int i = 0; i < size; i++) {
                set.add(new CostlyKey(i * 5 % 13 * 64));
            }
            return set;
        };
        Sweeps<Set<CostlyKey>> sweep =
                new Sweeps<>(size + " colliding in " + capacity, make, Object::toString);
        sweep.run("add", it -> it.add(new CostlyKey(13 * 64)));
        sweep.run("addAll", it -> it.addAll(CostlyKey.list(13 * 64, 1, 14 * 64, 0)));
        sweep.run("remove", it -> it.remove(new CostlyKey(5 * 64)));
        sweep.run("removeIf", it -> it.removeIf(key -> key.hashCode() < 300));
        sweep.finish();
    }

    /** The compute methods leave growth to the next of them. */
    private static void overfull() {
        Supplier<Map<CostlyKey, Integer>> make = () -> {
            Map<CostlyKey, Integer> map = new HashMap<>();
            for (int i = 0; i < 13; i++) {
                map.merge(new CostlyKey(i * 8), 1, Integer::sum);
            }
            return map;
        };
        Sweeps<Map<CostlyKey, Integer>> sweep = new Sweeps<>("overfull", make, Object::toString);
        sweep.run("merge new", it -> it.merge(new CostlyKey(1), 1, Integer::sum));
        sweep.run("merge old", it -> it.merge(new CostlyKey(8), 1000, Integer::sum));
        sweep.finish();
    }

    /** A denied addAll has not modified anything, so an iterator from before must go on working. */
    private static void openIterator(String kind, Supplier<Collection<CostlyKey>> empty) {
        for (int nth = 1;; nth++) {
            Collection<CostlyKey> subject = CollectionSweeps.filled(empty.get());
            List<CostlyKey> before = new ArrayList<>(subject);
            Iterator<CostlyKey> cursor = subject.iterator();
            Denials.denyNth(nth);
            try {
                subject.addAll(CollectionSweeps.BATCH);
                return;
            } catch (NoNonCriticalMemoryException denial) {
                for (CostlyKey expected : before) {
                    if (cursor.next() != expected) {
                        throw new AssertionError(kind + ": denial " + nth + " upset an iterator");
                    }
                }
            } finally {
                Denials.denyNth(0);
            }
        }
    }

    /** An iterator that makes its entries must not skip the one that was denied. */
    private static void entryIterators() {
        Map<Thread.State, Integer> enums =
                new EnumMap<>(Map.of(Thread.State.NEW, 1, Thread.State.BLOCKED, 2));
        for (Map<Thread.State, Integer> map :
        List.of(enums, Collections.unmodifiableMap(enums), Map.copyOf(enums))) {
            Iterator<Map.Entry<Thread.State, Integer>> cursor = map.entrySet().iterator();
            int sum = 0;
            int denials = 0;
            for (int attempt = 0; cursor.hasNext(); attempt++) {
                Denials.denyNth(attempt % 3);
                try {
                    sum += cursor.next().getValue();
                } catch (NoNonCriticalMemoryException denial) {
                    denials++;
                } finally {
                    Denials.denyNth(0);
                }
            }
            if (sum != 3 || denials == 0) {
                throw new AssertionError("sum " + sum + " after " + denials + " denials");
            }
        }
    }
}
