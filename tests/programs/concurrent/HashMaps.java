import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** ConcurrentHashMap: OpenJDK's iteration order, atomic functions, and readers during growth. */
public class HashMaps {
    static Object step(ConcurrentHashMap<Object, Integer> map, Object key, Random random) {
        Integer value = random.nextInt(5);
        return switch (random.nextInt(14)) {
            case 0 -> map.remove(key);
            case 1 -> map.remove(key, value);
            case 2 -> map.replace(key, value) + " " + map.replace(key, 1, 2);
            case 3 -> map.putIfAbsent(key, value);
            case 4 -> map.computeIfAbsent(key, same -> value == 0 ? null : value);
            case 5 -> map.computeIfPresent(key, (same, old) -> value == 0 ? null : old + 1);
            case 6 -> map.compute(key, (same, old) -> value == 0 ? null : value);
            case 7 -> map.merge(key, value, (old, given) -> old > 3 ? null : old + given);
            case 8 -> map.getOrDefault(key, -1) + " " + map.containsKey(key);
            default -> map.put(key, value);
        };
    }

    static void order(String label, ConcurrentHashMap<Object, Integer> map, IntFunction<?> keys) {
        Random random = new Random(label.hashCode());
        long digest = 0;
        for (int i = 1; i <= 600; i++) {
            Object key = keys.apply(random.nextInt(400));
            digest = digest * 31 + Objects.hashCode(step(map, key, random));
            if (i < 40 || i % 40 == 0) {
                digest = digest * 31 + map.toString().hashCode();
            }
        }
        System.out.println(label + " " + map.size() + " " + digest + " " + map.hashCode());
    }

    static void bulkOrder() {
        Map<Integer, Integer> source = new LinkedHashMap<>();
        long digest = 0;
        for (int i = 0; i < 60; i++) {
            Map<Integer, Integer> empty = new ConcurrentHashMap<>();
            empty.putAll(source);
            empty.put(-77, 0);
            Map<Integer, Integer> used = new ConcurrentHashMap<>(i % 7);
            used.put(1000, 0);
            used.putAll(source);
            Set<Integer> set = ConcurrentHashMap.newKeySet();
            set.addAll(source.keySet());
            digest = digest * 31 + ("" + new ConcurrentHashMap<>(source) + empty + used + set)
                    .hashCode();
            source.put(i * 7919, i);
        }
        System.out.println("bulk " + digest);
        for (int stride : new int[] {16, 64, 1024}) {
            Set<Integer> colliding = ConcurrentHashMap.newKeySet();
            for (int i = 0; i < 110; i++) {
                colliding.add(i * stride);
                digest = digest * 31 + colliding.toString().hashCode();
            }
            System.out.println("stride " + stride + " " + digest);
        }
    }

    static void views() {
        ConcurrentHashMap<String, Integer> map = new ConcurrentHashMap<>();
        for (String word : "the quick brown fox jumps over a lazy dog".split(" ")) {
            map.put(word, word.length());
        }
        System.out.println(map.reduceValues(1, Integer::sum) + " "
                + map.reduceToLong(Long.MAX_VALUE, (key, value) -> value * 2L, 0, Long::sum) + " "
                + map.search(1, (key, value) -> value == 1 ? key : null) + " "
                + map.reduceKeys(1, key -> key.length() > 4 ? 1 : null, Integer::sum));
        map.entrySet().iterator().next().setValue(40);
        map.replaceAll((key, value) -> value + 1);
        System.out.println(map.values().removeIf(value -> value == 6) + " " + map.values().remove(2)
                + " " + map.keySet().retainAll(Set.of("the", "fox", "over", "lazy")) + " "
                + map.entrySet().remove(Map.entry("fox", 4)) + " " + map.keySet(9).add("new"));
        System.out.println(map + " " + Collections.list(map.elements()) + " "
                + map.equals(new HashMap<>(map)));
        Run.show("null key", () -> map.get(null));
        Run.show("null value", () -> map.put("x", null));
        Run.show("add key", () -> map.keySet().add("x"));
        Run.show("failing function", () -> map.compute("new", (key, old) -> Math.floorDiv(old, 0)));
        Run.show("recursive", () -> map.computeIfAbsent("r", key -> map.put("r", 1)));
        System.out.println(map.merge("new", 1, Integer::sum) + " " + map.get("r"));
    }

    static void contention() throws InterruptedException {
        ConcurrentHashMap<Integer, Integer> map = new ConcurrentHashMap<>();
        AtomicInteger calls = new AtomicInteger();
        Run.together(4, index -> {
            for (int i = 0; i < 1500; i++) {
                map.merge(i % 5, 1, (old, one) -> {
                    if (old % 16 == 0) {
                        Thread.yield();
                    }
                    return old + one;
                });
                map.computeIfAbsent(100 + i, key -> calls.incrementAndGet());
                int stable = 0;
                for (int key : i % 300 == 299 ? map.keySet() : List.of(0, 1, 2, 3, 4)) {
                    stable += key < 5 && (i < 5 || map.containsKey(key)) ? 1 : 0;
                }
                if (stable != 5) {
                    throw new AssertionError("a reader saw " + stable + " of 5 stable keys");
                }
            }
        });
        System.out.println(map.size() + " " + map.get(0) + " " + map.get(4) + " " + calls);
        // A running function holds up neither readers of its key nor writers of others.
        map.compute(0, (key, old) -> {
            Run.attempt("meanwhile", () -> Run.start(() -> map.put(1, map.get(0))).join());
            return null;
        });
        System.out.println(map.get(0) + " " + map.get(1));
    }

    public static void main(String[] args) throws Exception {
        order("integers", new ConcurrentHashMap<>(), i -> i * 40503);
        order("strings", new ConcurrentHashMap<>(), i -> "key" + i);
        order("tiny", new ConcurrentHashMap<>(0), i -> -i * 31);
        order("sized", new ConcurrentHashMap<>(24, 0.5f, 4), i -> Integer.toHexString(i * i));
        bulkOrder();
        views();
        contention();
    }
}
