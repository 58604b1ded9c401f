import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Random operations on the hashed maps and sets. The digests cover their order of iteration. */
public class RandomHashes {
    private static final Random RANDOM = new Random(3);
    private static final Draws DRAW = new Draws(RANDOM, 10);

    public static void main(String[] args) {
        Supplier<Integer> numbers = () -> RANDOM.nextInt(60) * 40503 - 99999;
        Supplier<String> words = () -> "key" + RANDOM.nextInt(60);
        map("HashMap", new HashMap<>(), numbers);
        map("small HashMap", new HashMap<>(0), words);
        map("dense HashMap", new HashMap<>(2, 3f), words);
        map("LinkedHashMap", new LinkedHashMap<>(), words);
        map("access order", new LinkedHashMap<>(4, 0.75f, true), numbers);
        map("cache", new Cache(), numbers);
        map("Hashtable", new Hashtable<>(), words);
        map("small Hashtable", new Hashtable<>(0, 1.5f), numbers);
        map("synchronized", Collections.synchronizedMap(new HashMap<>()), words);
        map("checked", Collections.checkedMap(new HashMap<>(), String.class, Integer.class), words);
        set("HashSet", new HashSet<>());
        set("LinkedHashSet", new LinkedHashSet<>());
        set("from map", Collections.newSetFromMap(new HashMap<>()));
    }

    private static <K> void map(String title, Map<K, Integer> map, Supplier<K> key) {
        Operations ops = new Operations();
        MapDraws.add(ops, DRAW, () -> map, key);
        ops.get("hashCode", () -> map.hashCode());
        ops.draw(title, RANDOM, 500, map.entrySet());
    }

    private static void set(String title, Set<Integer> set) {
        Operations ops = new Operations();
        new Draws(RANDOM, 100).collection(ops, () -> set);
        ops.get("equals", () -> set.equals(new TreeSet<>(set)) + " " + set.hashCode());
        ops.draw(title, RANDOM, 500, set);
    }

    private static final class Cache extends LinkedHashMap<Integer, Integer> {
        private static final long serialVersionUID = 1;

        Cache() {
            super(16, 0.75f, true);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > 9;
        }
    }
}
