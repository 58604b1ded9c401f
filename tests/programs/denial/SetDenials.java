// oracle: none
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Denies each allocation of each change to each kind of set. The order must survive too. */
public class SetDenials {
    public static void main(String[] args) {
        set("HashSet", HashSet::new).finish();
        set("LinkedHashSet", LinkedHashSet::new).finish();
        set("synchronizedSet", () -> Collections.synchronizedSet(new HashSet<>())).finish();
        set("set of a HashMap", () -> Collections.newSetFromMap(new HashMap<>())).finish();
        set("set of a WeakHashMap", () -> Collections.newSetFromMap(new WeakHashMap<>())).finish();
        set("set of a cache", () -> Collections.newSetFromMap(new Cache())).finish();
        set("subclass", Subclass::new).finish();
        tree();
        enums();
        bits();
        joiners();
    }

    private static <S extends Set<CostlyKey>> Sweeps<S> set(String kind, Supplier<S> empty) {
        Sweeps<S> sweep =
                new Sweeps<>(kind, () -> CollectionSweeps.filled(empty.get()), Object::toString);
        CollectionSweeps.additions(sweep, it -> it);
        CollectionSweeps.removals(sweep, it -> it);
        return sweep;
    }

    private static void tree() {
        Sweeps<TreeSet<CostlyKey>> sweep = set("TreeSet", TreeSet::new);
        Function<TreeSet<CostlyKey>, NavigableSet<CostlyKey>> range =
                it -> it.descendingSet().subSet(new CostlyKey(35), true, new CostlyKey(1), false);
        CollectionSweeps.additions(sweep, range);
        CollectionSweeps.removals(sweep, range);
        sweep.run("poll", it -> range.apply(it).pollFirst());
        sweep.finish();
    }

    private static void enums() {
        List<Thread.State> some =
                List.of(Thread.State.BLOCKED, Thread.State.NEW, Thread.State.WAITING);
        Sweeps<Set<Thread.State>> sweep = new Sweeps<>("EnumSet",
                () -> EnumSet.of(Thread.State.NEW, Thread.State.RUNNABLE), Object::toString);
        sweep.run("addAll", it -> it.addAll(some));
        sweep.run("removeAll", it -> it.removeAll(some));
        sweep.run("retainAll", it -> it.retainAll(some));
        sweep.run(
                "removeIf", it -> it.removeIf(state -> new CostlyKey(state.ordinal()).number < 2));
        sweep.finish();
    }

    private static void bits() {
        BitSet wide = BitSet.valueOf(new long[] {3, 0, 9});
        Sweeps<BitSet> sweep = new Sweeps<>(
                "BitSet", () -> BitSet.valueOf(new long[] {6}), it -> it + " " + it.length());
        sweep.run("set", it -> it.set(200));
        sweep.run("set range", it -> it.set(60, 70));
        sweep.run("flip", it -> it.flip(0, 130));
        sweep.run("or", it -> it.or(wide));
        sweep.run("xor", it -> it.xor(wide));
        sweep.finish();
    }

    private static void joiners() {
        Sweeps<StringJoiner> sweep =
                new Sweeps<>("StringJoiner", () -> new StringJoiner(","), Object::toString);
        sweep.run("add", it -> it.add(new StringBuilder("piece")));
        sweep.run("merge", it -> it.merge(new StringJoiner("-").add("a").add("b")));
        sweep.finish();
    }

    /** Its {@code addAll} goes through {@code add}, and so has to be undone. */
    private static final class Subclass extends HashSet<CostlyKey> {
        private static final long serialVersionUID = 1;
    }

    /** Full from the start, so that every addition evicts. */
    private static final class Cache extends LinkedHashMap<CostlyKey, Boolean> {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean removeEldestEntry(Map.Entry<CostlyKey, Boolean> eldest) {
            return size() > CollectionSweeps.CONTENTS.size();
        }
    }
}
