import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;

/** Random operations on sorted maps and sets, through views of views. */
public class RandomTrees {
    private static final Random RANDOM = new Random(5);
    private static final Draws DRAW = new Draws(RANDOM, 50);

    public static void main(String[] args) {
        map("TreeMap", new TreeMap<>());
        map("reversed", new TreeMap<>(Comparator.reverseOrder()));
        map("synchronized", Collections.synchronizedNavigableMap(new TreeMap<>()));
        map("checked",
                Collections.checkedNavigableMap(new TreeMap<>(), Integer.class, Integer.class));
        set("TreeSet", new TreeSet<>());
        set("by halves", new TreeSet<>(Comparator.comparingInt(value -> value / 2)));
        set("synchronized set", Collections.synchronizedNavigableSet(new TreeSet<>()));
        set("checked set", Collections.checkedNavigableSet(new TreeSet<>(), Integer.class));
        balance();
    }

    private static NavigableMap<Integer, Integer> view(NavigableMap<Integer, Integer> map) {
        switch (RANDOM.nextInt(8)) {
            case 0:
                return view(map.descendingMap());
            case 1:
                return view(map.headMap(DRAW.value(), DRAW.flag()));
            case 2:
                return view(map.tailMap(DRAW.value(), DRAW.flag()));
            case 3:
                return view(map.subMap(DRAW.value(), DRAW.flag(), DRAW.value(), DRAW.flag()));
            default:
                return map;
        }
    }

    private static NavigableSet<Integer> view(NavigableSet<Integer> set) {
        int choice = RANDOM.nextInt(8);
        if (choice < 2) {
            return view(choice == 0 ? set.descendingSet() : set.headSet(DRAW.value(), DRAW.flag()));
        }
        if (choice == 2) {
            return view(set.tailSet(DRAW.value(), DRAW.flag()));
        }
        return choice == 3 ? view(set.subSet(DRAW.value(), DRAW.flag(), DRAW.value(), DRAW.flag()))
                : set;
    }

    private static void map(String title, NavigableMap<Integer, Integer> map) {
        Operations ops = new Operations();
        MapDraws.add(ops, DRAW, () -> view(map), DRAW::value);
        ops.get("lower",
                () -> view(map).lowerEntry(DRAW.value()) + " " + view(map).lowerKey(DRAW.value()));
        ops.get("floor",
                () -> view(map).floorEntry(DRAW.value()) + " " + view(map).floorKey(DRAW.value()));
        ops.get("ceiling", () -> view(map).ceilingEntry(DRAW.value()) + " "
                + view(map).ceilingKey(DRAW.value()));
        ops.get("higher", () -> view(map).higherEntry(DRAW.value()) + " "
                + view(map).higherKey(DRAW.value()));
        ops.get("end entries", () -> view(map).firstEntry() + " " + view(map).lastEntry());
        ops.get("end keys", () -> view(map).firstKey() + " " + view(map).lastKey());
        ops.get("poll", () -> DRAW.flag() ? view(map).pollFirstEntry() : view(map).pollLastEntry());
        ops.get("snapshot", () -> view(map).firstEntry().setValue(0));
        ops.get("copy", () -> new TreeMap<>(view(map)).clone());
        ops.get("half open", () -> view(map).subMap(DRAW.value(), DRAW.value()));
        ops.get("key views", () -> view(view(map).descendingKeySet()));
        ops.get("poll key", () -> view(view(map).navigableKeySet()).pollLast());
        ops.draw(title, RANDOM, 1200, map.entrySet());
    }

    private static void set(String title, NavigableSet<Integer> set) {
        Operations ops = new Operations();
        DRAW.collection(ops, () -> view(set));
        ops.get("below", () -> view(set).lower(DRAW.value()) + " " + view(set).floor(DRAW.value()));
        ops.get("above",
                () -> view(set).higher(DRAW.value()) + " " + view(set).ceiling(DRAW.value()));
        ops.get("ends", () -> view(set).first() + " " + view(set).last());
        ops.get("poll", () -> DRAW.flag() ? view(set).pollFirst() : view(set).pollLast());
        ops.get("descending", () -> DRAW.prune(view(set).descendingIterator()));
        ops.get("copy", () -> new TreeSet<>(view(set)).clone());
        ops.get("half open",
                () -> view(set).headSet(DRAW.value()) + " " + view(set).tailSet(DRAW.value()));
        ops.get("refill", () -> set.addAll(DRAW.values(15)));
        ops.draw(title, RANDOM, 1000, set);
    }

    /** No search may be deeper than a red-black tree allows, whatever was added and removed. */
    private static void balance() {
        int[] comparisons = {0};
        TreeSet<Integer> set = new TreeSet<>((left, right) -> {
            comparisons[0]++;
            return left - right;
        });
        for (int i = 0; i < 4000; i++) {
            set.add(i);
            if (i % 3 == 0) {
                set.remove(RANDOM.nextInt(i + 1));
            }
            if (i % 7 == 0) {
                set.pollFirst();
            }
        }
        int deepest = 0;
        for (int i = 0; i < 4000; i++) {
            comparisons[0] = 0;
            set.contains(i);
            deepest = Math.max(deepest, comparisons[0]);
        }
        System.out.println(set.size() + " elements, balanced: " + (deepest <= 24));
    }
}
