import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** The enum, identity and weak collections, and maps built on AbstractMap. */
public class SpecialMaps {
    private static final Random RANDOM = new Random(6);
    private static final Draws DRAW = new Draws(RANDOM, 10);

    private enum Note {
        C,
        D,
        E,
        F,
        G,
        A,
        B {
            @Override
            public String toString() {
                return "H";
            }
        }
    }

    private enum Other { ONLY }

    public static void main(String[] args) throws InterruptedException {
        enumMap();
        enumSet();
        identity();
        weak();
        Map<Integer, Integer> listed = new Listed();
        Operations ops = new Operations();
        MapDraws.add(ops, DRAW, () -> listed, DRAW::value);
        ops.draw("AbstractMap", RANDOM, 600, listed.entrySet());
    }

    private static Note note() {
        return Note.values()[RANDOM.nextInt(7)];
    }

    private static void enumMap() {
        EnumMap<Note, Integer> map = new EnumMap<>(Note.class);
        Operations ops = new Operations();
        MapDraws.add(ops, DRAW, () -> map, SpecialMaps::note);
        ops.get("copies", () -> map.clone() + " " + new EnumMap<>(new HashMap<>(map)));
        ops.get("foreign",
                () -> map.get(Other.ONLY) + " " + map.remove("C") + " " + map.containsKey(null));
        ops.get("null key", () -> map.put(null, 1));
        ops.draw("EnumMap", RANDOM, 1000, map.entrySet());
    }

    private static void enumSet() {
        EnumSet<Note> set = EnumSet.noneOf(Note.class);
        Operations ops = new Operations();
        ops.get("add", () -> set.add(note()));
        ops.get("range", () -> set.addAll(EnumSet.range(note(), note())));
        ops.get("addAll", () -> set.addAll(List.of(note(), note())));
        ops.get("remove", () -> set.remove(note()) + " " + set.remove(Other.ONLY));
        ops.get("removeAll", () -> set.removeAll(EnumSet.of(note(), note(), note())));
        ops.get("retainAll", () -> set.retainAll(EnumSet.complementOf(EnumSet.of(note()))));
        ops.get("containsAll", () -> set.containsAll(EnumSet.of(note(), note())));
        ops.get("prune", () -> DRAW.prune(set.iterator()));
        ops.get("copy", () -> EnumSet.copyOf(new ArrayList<>(set)).equals(set.clone()));
        ops.get("all", () -> EnumSet.allOf(Note.class).equals(set) + " " + set.size());
        ops.draw("EnumSet", RANDOM, 1000, set);
    }

    private static void identity() {
        String[] keys = new String[40];
        for (int i = 1; i < keys.length; i++) {
            keys[i] = new String("same");
        }
        IdentityHashMap<String, Integer> map = new IdentityHashMap<>(2);
        Supplier<String> key = () -> keys[RANDOM.nextInt(keys.length)];
        Operations ops = new Operations();
        ops.get("put", () -> map.put(key.get(), DRAW.value()));
        ops.get("merge", () -> map.merge(key.get(), 1, (old, one) -> (old + one) % 10));
        ops.get("get", () -> map.get(key.get()) + " " + map.get("same"));
        ops.get("remove", () -> map.remove(key.get()) + " " + map.keySet().remove("same"));
        ops.get("removeIf", () -> DRAW.flag() && map.values().removeIf(DRAW.rare()));
        ops.get("copy", () -> map.clone().equals(map) + " " + new IdentityHashMap<>(map).size());
        ops.get("hashCode", () -> map.hashCode() == map.clone().hashCode());
        ops.get("sum", () -> map.values().stream().mapToInt(value -> value).sum());
        ops.draw("IdentityHashMap", RANDOM, 1000, List.of());
        map.put(keys[1], 1000);
        System.out.println(map.containsValue(1000) + " " + map.values().remove(1000));
    }

    private static void weak() throws InterruptedException {
        Map<String, Integer> map = new WeakHashMap<>();
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            String key = "key" + i;
            map.put(key, i);
            if (i % 40 == 0) {
                kept.add(key);
            }
        }
        map.put(null, -1);
        for (int tries = 0; tries < 200 && map.size() > kept.size() + 1; tries++) {
            System.gc();
            Thread.sleep(1);
        }
        System.out.println(map.size() + " " + new TreeSet<>(map.values()) + " " + map.get("key40")
                + " " + map.get("key41") + " " + map.remove(null));
        map.keySet().removeIf(key -> key.endsWith("80"));
        System.out.println(new TreeMap<>(map) + " " + kept);
    }

    private static final class Listed extends AbstractMap<Integer, Integer> {
        private final Map<Integer, Integer> store = new LinkedHashMap<>();

        @Override
        public Set<Map.Entry<Integer, Integer>> entrySet() {
            return store.entrySet();
        }

        @Override
        public Integer put(Integer key, Integer value) {
            return store.put(key, value);
        }
    }
}
