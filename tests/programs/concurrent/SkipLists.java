import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicLong;

/** Concurrent sorted maps and sets: seeded random operations on nested ranges, and contention. */
public class SkipLists {
    static NavigableMap<Integer, Integer> range(NavigableMap<Integer, Integer> map, Random random) {
        int key = random.nextInt(40);
        boolean inclusive = random.nextBoolean();
        return switch (random.nextInt(8)) {
            case 0 -> range(map.descendingMap(), random);
            case 1 -> range(map.headMap(key, inclusive), random);
            case 2 -> range(map.tailMap(key, inclusive), random);
            case 3 -> map.subMap(key, inclusive, random.nextInt(40), random.nextBoolean());
            default -> map;
        };
    }

    static Object step(NavigableMap<Integer, Integer> map, Random random) {
        int key = random.nextInt(40);
        int value = random.nextInt(4);
        NavigableSet<Integer> keys = map.navigableKeySet();
        return switch (random.nextInt(24)) {
            case 0 -> map.remove(key) + " " + map.remove(key + 1, value);
            case 1 -> map.lowerEntry(key) + " " + map.floorKey(key) + " " + map.get(key);
            case 2 -> map.higherKey(key) + " " + map.ceilingEntry(key);
            case 3 -> map.firstEntry() + " " + map.lastKey();
            case 4 -> value < 2 ? map.pollFirstEntry() : keys.pollLast();
            case 5 -> map.size() + " " + map + " " + map.isEmpty();
            case 6 -> map.descendingKeySet() + " " + map.values() + " " + map.containsValue(value);
            case 7 -> map.merge(key, value, (old, given) -> given == 0 ? null : old + given);
            case 8 -> map.computeIfAbsent(key, same -> value);
            case 9 -> map.replace(key, value) + " " + map.replace(key, 1, 2);
            case 10 -> map.entrySet().removeIf(entry -> entry.getKey() % 17 == key);
            case 11 -> keys.tailSet(key).stream().limit(3).toList() + " " + keys.lower(key);
            case 12 -> map.values().remove(value);
            case 13 -> keys.add(key);
            default -> map.put(key, value);
        };
    }

    static void randomOperations(ConcurrentSkipListMap<Integer, Integer> map) {
        Random random = new Random(11);
        long digest = 0;
        for (int i = 1; i <= 4000; i++) {
            Object result;
            try {
                result = step(range(map, random), random);
            } catch (RuntimeException thrown) {
                result = thrown.getClass().getName();
            }
            digest = digest * 31 + String.valueOf(result).hashCode();
            if (i % 1000 == 0) {
                System.out.println(digest + " " + map.size());
            }
        }
        ConcurrentSkipListMap<Integer, Integer> copy = map.clone();
        map.headMap(20).clear();
        map.replaceAll(Integer::sum);
        System.out.println(map + " " + copy.size() + " " + copy.firstKey());
    }

    static void contention() throws InterruptedException {
        ConcurrentSkipListSet<Integer> set = new ConcurrentSkipListSet<>();
        for (int i = 0; i < 100; i++) {
            set.add(i * 4);
        }
        Run.together(4, index -> {
            for (int i = 0; i < 1500; i++) {
                int base = i * 37 % 100 * 4;
                if (index > 0) {
                    if (!set.add(base + index) && !set.remove(base + index)) {
                        throw new AssertionError("lost " + (base + index));
                    }
                } else if (!set.contains(base) || set.floor(base) != base
                        || set.higher(base - 1) != base
                        || i % 100 == 0 && set.stream().filter(n -> n % 4 == 0).count() != 100) {
                    throw new AssertionError("a reader missed a stable element");
                }
            }
        });
        System.out.println(set.size() + " " + set.clone().descendingSet().headSet(395));
        AtomicLong sum = new AtomicLong();
        Run.together(3, index -> {
            for (Integer first = set.pollFirst(); first != null; first = set.pollFirst()) {
                sum.addAndGet(first);
            }
        });
        System.out.println("polled " + sum);
    }

    public static void main(String[] args) throws Exception {
        randomOperations(new ConcurrentSkipListMap<>());
        randomOperations(new ConcurrentSkipListMap<>(Comparator.<Integer>reverseOrder()));
        contention();
        Run.show("null", () -> new ConcurrentSkipListMap<String, String>().get(null));
    }
}
