// oracle: none
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A denied operation leaves a concurrent map, set, list or queue as it was. */
public class ConcurrentCollections {
    /** Sizes just below those at which tables grow, and one that is not. */
    static final int[] SIZES = {0, 5, 11, 23};

    static final List<Integer> MORE = List.of(2001, 1001, 2002, 2003, 2004);

    /** Allocates, as the comparators and predicates of real programs do. */
    static final Comparator<Integer> BY_TEXT = Comparator.comparing(Object::toString);

    static int denials;

    static <T> void sweep(String name, Supplier<T> make, Consumer<T> operation) {
        denials += Sweep.count(make.get().getClass().getName() + " " + name, make, operation,
                subject -> subject + " " + (subject instanceof Map<?, ?> map
                        ? map.size()
                        : ((Collection<?>) subject).size()));
    }

    static <C extends Collection<Integer>> Supplier<C> filled(Supplier<C> empty, int size) {
        return () -> {
            C collection = empty.get();
            for (int i = 0; i < size; i++) {
                collection.add(1000 + i);
            }
            return collection;
        };
    }

    static boolean isOdd(Object value) {
        return value.toString().hashCode() % 2 != 0;
    }

    static void removals(Supplier<? extends Collection<Integer>> make) {
        sweep("remove", make, c -> c.remove(1003));
        sweep("removeIf", make, c -> c.removeIf(ConcurrentCollections::isOdd));
        sweep("removeAll", make, c -> c.removeAll(List.of(1001, 1002)));
        sweep("retainAll", make, c -> c.retainAll(MORE));
        sweep("clear", make, Collection::clear);
    }

    static void collection(Supplier<? extends Collection<Integer>> make) {
        sweep("add", make, c -> c.add(3000));
        sweep("addAll", make, c -> c.addAll(MORE));
        removals(make);
    }

    static void queue(Supplier<? extends Queue<Integer>> make) {
        collection(make);
        sweep("poll", make, Queue::poll);
        if (make.get() instanceof BlockingQueue) {
            sweep("drainTo", make,
                    q -> ((BlockingQueue<Integer>) q).drainTo(new LinkedList<>(), 4));
        }
        if (make.get() instanceof Deque) {
            sweep("push", make, q -> ((Deque<Integer>) q).push(3000));
        }
    }

    static void map(Supplier<Map<Integer, Integer>> empty, int size, int stride) {
        Supplier<Map<Integer, Integer>> make = () -> {
            Map<Integer, Integer> map = empty.get();
            for (int i = 0; i < size; i++) {
                map.put(1000 + i * stride, 1000 + i);
            }
            return map;
        };
        Map<Integer, Integer> more = new TreeMap<>();
        MORE.forEach(key -> more.put(key, -key));
        int fresh = 1000 + size * stride;
        sweep("put", make, m -> m.put(fresh, 500));
        sweep("putAll", make, m -> m.putAll(more));
        sweep("computeIfAbsent", make, m -> m.computeIfAbsent(fresh, key -> key + 1));
        sweep("compute", make, m -> m.compute(1000, (key, old) -> old == null ? 700 : null));
        sweep("merge", make, m -> m.merge(1000, 900, Integer::sum));
        sweep("replaceAll", make, m -> m.replaceAll(Integer::sum));
        sweep("entries", make, m -> m.entrySet().removeIf(entry -> isOdd(entry.getKey())));
        removals(() -> make.get().keySet());
        removals(() -> make.get().values());
    }

    static void list(Supplier<List<Integer>> make) {
        collection(make);
        sweep("insert", make, list -> list.addAll(0, MORE));
        sweep("sort", make, list -> list.sort(BY_TEXT.reversed()));
        sweep("replaceAll", make, list -> list.replaceAll(value -> value + 1));
    }

    public static void main(String[] args) {
        for (int size : SIZES) {
            map(ConcurrentHashMap::new, size, 1);
            collection(filled(ConcurrentHashMap::newKeySet, size));
        }
        map(ConcurrentHashMap::new, 8, 256);
        for (int size : new int[] {0, 11}) {
            map(() -> new ConcurrentSkipListMap<>(BY_TEXT), size, 1);
            collection(filled(ConcurrentSkipListSet::new, size));
            collection(filled(CopyOnWriteArraySet::new, size));
            list(filled(CopyOnWriteArrayList::new, size));
            list(filled(() -> new CopyOnWriteArrayList<>(MORE).subList(1, 2), size));
            queue(filled(() -> new ArrayBlockingQueue<>(16), size));
            queue(filled(LinkedBlockingQueue::new, size));
            queue(filled(LinkedBlockingDeque::new, size));
            queue(filled(() -> new PriorityBlockingQueue<>(11, BY_TEXT), size));
            queue(filled(LinkedTransferQueue::new, size));
            queue(filled(ConcurrentLinkedQueue::new, size));
            queue(filled(ConcurrentLinkedDeque::new, size));
        }
        if (denials < 1000) {
            throw new AssertionError("only " + denials + " allocations were denied");
        }
    }
}
