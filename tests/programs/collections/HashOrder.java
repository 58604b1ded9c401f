import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** The order of iteration after each way of sizing a table, and with keys that collide. */
public class HashOrder {
    private static final Random RANDOM = new Random(4);
    private static int comparisons;

    public static void main(String[] args) {
        for (int size = 0; size < 52; size++) {
            sizing(size);
        }
        for (int round = 0; round < 40; round++) {
            longBuckets(round);
        }
        collide("multiples", () -> RANDOM.nextInt(90) << 6 + RANDOM.nextInt(3));
        collide("equal hashes", HashOrder::sameHash);
        crowd();
    }

    @SuppressWarnings("unchecked")
    private static void sizing(int size) {
        Map<Integer, Integer> source = new LinkedHashMap<>();
        while (source.size() < size) {
            source.put(RANDOM.nextInt(5000), 0);
        }
        HashMap<Integer, Integer> filled = new HashMap<>();
        filled.putAll(source);
        HashMap<Integer, Integer> grown = new HashMap<>(Map.of(1, 1));
        grown.putAll(source);
        HashMap<Integer, Integer> merged = new HashMap<>();
        HashMap<Integer, Integer> sized = new HashMap<>(size);
        for (Integer key : source.keySet()) {
            merged.merge(key, 1, Integer::sum);
            sized.put(key, 1);
        }
        Hashtable<Integer, Integer> table = new Hashtable<>(source);
        HashSet<Integer> set = new HashSet<>(source.keySet());
        StringBuilder line = new StringBuilder("size " + size);
        for (Object copy :
        List.of(new HashMap<>(source), filled, grown, merged, sized, merged.clone(), set,
                set.clone(), table, table.clone(), Collections.list(table.keys()))) {
            line.append(' ').append(Integer.toHexString(copy.toString().hashCode()));
        }
        System.out.println(line);
    }

    /** A small table grows when one bucket gets long, at a length that depends on the method. */
    private static void longBuckets(int round) {
        Map<Integer, Integer> map = new HashMap<>();
        int digest = 0;
        for (int i = 0; i < 24; i++) {
            int key = RANDOM.nextInt(64) * 16;
            if (RANDOM.nextInt(4) < round % 5) {
                map.computeIfAbsent(key, any -> 0);
            } else {
                map.put(key, 0);
            }
            digest = digest * 31 + map.keySet().toString().hashCode();
        }
        System.out.println("long buckets " + round + ": " + digest);
    }

    private static String sameHash() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            text.append(RANDOM.nextBoolean() ? "Aa" : "BB");
        }
        return text.append(RANDOM.nextInt(2)).toString();
    }

    private static <K> void collide(String title, Supplier<K> key) {
        for (int round = 0; round < 3; round++) {
            Map<K, Integer> map = new HashMap<>();
            Operations ops = new Operations();
            MapDraws.add(ops, new Draws(RANDOM, 10), () -> map, key);
            ops.draw(title, RANDOM, 300, map.keySet());
        }
    }

    private static void crowd() {
        Map<Object, Integer> map = new HashMap<>();
        int count = 2000;
        for (int i = 0; i < count; i++) {
            map.put(new Crowded(i * 7 % count), i);
        }
        long sum = 0;
        for (int i = 0; i < count; i += 2) {
            sum += map.get(new Crowded(i + 1)) + map.remove(new Crowded(i));
        }
        System.out.println("crowd " + sum + ", few comparisons: " + (comparisons < 100 * count));
        // Keys of other classes with the same hash cannot be ordered, but must be found.
        for (long i = 0; i < 20; i++) {
            map.put(i << 32 | i ^ 42, -1);
        }
        map.put(42, -2);
        map.put("*", -3);
        System.out.println(map.size() + " " + map.get(42) + " " + map.remove("*") + " "
                + map.get(42L) + " " + map.get(new Crowded(999)) + " " + map.get(new Crowded(998)));
    }

    private static final class Crowded implements Comparable<Crowded> {
        private final int number;

        Crowded(int number) {
            this.number = number;
        }

        @Override
        public int compareTo(Crowded other) {
            comparisons++;
            return Integer.compare(number, other.number);
        }

        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Crowded that && number == that.number;
        }

        @Override
        public int hashCode() {
            return 42;
        }
    }
}
