// oracle: none
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Denies each allocation of each change to each kind of map, also through its views. */
public class MapDenials {
    private static final Map<CostlyKey, CostlyKey> BATCH =
            mapOf(CollectionSweeps.BATCH, new LinkedHashMap<>());

    public static void main(String[] args) {
        map("HashMap", HashMap::new);
        map("LinkedHashMap", LinkedHashMap::new);
        map("cache", Cache::new);
        map("Hashtable", () -> new Hashtable<>(16));
        map("WeakHashMap", WeakHashMap::new);
        map("synchronizedMap", () -> Collections.synchronizedMap(new HashMap<>()));
        map("checkedMap",
                () -> Collections.checkedMap(new HashMap<>(), CostlyKey.class, CostlyKey.class));
        // The keys are shared between runs, so their identity hashes and order are too.
        map("IdentityHashMap", () -> new IdentityHashMap<>(1));
        tree();
        enums();
    }

    private static <M extends Map<CostlyKey, CostlyKey>> M mapOf(List<CostlyKey> keys, M map) {
        for (CostlyKey key : keys) {
            map.put(key, new CostlyKey(key.number + keys.size() % 12));
        }
        return map;
    }

    private static void map(String kind, Supplier<Map<CostlyKey, CostlyKey>> empty) {
        Sweeps<Map<CostlyKey, CostlyKey>> sweep = new Sweeps<>(
                kind, () -> mapOf(CollectionSweeps.CONTENTS, empty.get()), Object::toString);
        changes(sweep, it -> it);
        sweep.finish();
        Sweep.each(kind + " first putAll", empty, it -> it.putAll(BATCH), Object::toString);
    }

    private static <M> void changes(Sweeps<M> sweep, Function<M, Map<CostlyKey, CostlyKey>> view) {
        for (CostlyKey key : List.of(CollectionSweeps.NEW, CollectionSweeps.OLD)) {
            sweep.run("put", it -> view.apply(it).put(key, new CostlyKey(0)));
            sweep.run("putIfAbsent", it -> view.apply(it).putIfAbsent(key, key));
            sweep.run("remove", it -> view.apply(it).remove(key));
            sweep.run("remove pair", it -> view.apply(it).remove(key, key));
            sweep.run("replace", it -> view.apply(it).replace(key, key, new CostlyKey(0)));
            sweep.run("computeIfAbsent",
                    it -> view.apply(it).computeIfAbsent(key, any -> new CostlyKey(0)));
            sweep.run("computeIfPresent",
                    it -> view.apply(it).computeIfPresent(key, (any, old) -> null));
            sweep.run("compute", it -> view.apply(it).compute(key, (any, old) -> new CostlyKey(0)));
            sweep.run("merge",
                    it -> view.apply(it).merge(key, key, (old, given) -> new CostlyKey(0)));
            sweep.run("remove entry", it -> view.apply(it).entrySet().remove(Map.entry(key, key)));
        }
        sweep.run("putAll", it -> view.apply(it).putAll(BATCH));
        sweep.run("replaceAll",
                it -> view.apply(it).replaceAll((key, old) -> new CostlyKey(old.number + 1)));
        sweep.run("removeIf",
                it -> view.apply(it).entrySet().removeIf(entry -> entry.getKey().hashCode() < 18));
        CollectionSweeps.removals(sweep, it -> view.apply(it).keySet());
        CollectionSweeps.removals(sweep, it -> view.apply(it).values());
    }

    private static void tree() {
        Sweeps<TreeMap<CostlyKey, CostlyKey>> sweep = new Sweeps<>("TreeMap",
                () -> mapOf(CollectionSweeps.CONTENTS, new TreeMap<>()), Object::toString);
        CostlyKey bound = new CostlyKey(35);
        changes(sweep, it -> it);
        changes(sweep, it -> it.headMap(bound, true).descendingMap());
        sweep.run("pollFirstEntry", it -> it.pollFirstEntry());
        sweep.run("poll in range", it -> it.headMap(bound, true).pollLastEntry());
        sweep.finish();
    }

    private static void enums() {
        Map<Thread.State, Integer> more =
                new TreeMap<>(Map.of(Thread.State.NEW, 7, Thread.State.WAITING, 8));
        Sweeps<Map<Thread.State, Integer>> sweep = new Sweeps<>("EnumMap", () -> new EnumMap<>(
                Map.of(Thread.State.NEW, 1, Thread.State.BLOCKED, 2)), Object::toString);
        sweep.run("putAll", it -> it.putAll(more));
        sweep.run("replaceAll", it -> it.replaceAll((state, old) -> old + 1000));
        sweep.run("merge", it -> it.merge(Thread.State.NEW, 1000, Integer::sum));
        sweep.run("removeIf", it -> it.entrySet().removeIf(entry -> entry.getValue() > 0));
        sweep.finish();
    }

    /** In access order, full, and allocating while it decides on an eviction. */
    private static final class Cache extends LinkedHashMap<CostlyKey, CostlyKey> {
        private static final long serialVersionUID = 1;

        Cache() {
            super(16, 0.75f, true);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<CostlyKey, CostlyKey> eldest) {
            return new CostlyKey(size()).number > 12;
        }
    }
}
