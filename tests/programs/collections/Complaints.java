import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The exceptions and messages for bad arguments, and what happens under a running iterator. */
public class Complaints {
    public static void main(String[] args) {
        messages();
        types();
    }

    private static void messages() {
        Operations ops = new Operations();
        List<Integer> array = new ArrayList<>(List.of(1, 2));
        List<Integer> linked = new LinkedList<>(array);
        Vector<Integer> vector = new Vector<>(array);
        TreeMap<Integer, Integer> tree = new TreeMap<>(Map.of(1, 1, 5, 5));
        ops.get("ArrayList get", () -> array.get(2));
        ops.get("ArrayList remove", () -> array.remove(-1));
        ops.run("ArrayList add", () -> array.add(3, 0));
        ops.get("ArrayList capacity", () -> new ArrayList<>(-1));
        ops.get("subList low", () -> array.subList(-1, 1));
        ops.get("subList high", () -> array.subList(0, 3));
        ops.get("subList crossed", () -> array.subList(2, 1));
        ops.get("subList get", () -> array.subList(0, 1).get(1));
        ops.get("LinkedList get", () -> linked.get(2));
        ops.get("Vector get", () -> vector.get(2));
        ops.get("Vector elementAt", () -> vector.elementAt(2));
        ops.run("Vector insert", () -> vector.insertElementAt(0, 3));
        ops.get("Vector capacity",
                () -> vector.capacity() + " " + vector.add(3) + " " + vector.capacity());
        ops.get("Stack pop", () -> new Stack<>().pop());
        ops.get("HashMap capacity", () -> new HashMap<>(-1));
        ops.get("HashMap load", () -> new HashMap<>(1, Float.NaN));
        ops.get("Hashtable load", () -> new Hashtable<>(1, 0));
        ops.get("TreeMap crossed", () -> tree.subMap(5, 1));
        ops.get("TreeMap outside", () -> tree.headMap(3).put(4, 4));
        ops.get("TreeMap bound", () -> tree.headMap(3).tailMap(4));
        ops.get("singleton get", () -> Collections.singletonList(1).get(1));
        ops.get("empty get", () -> Collections.emptyList().get(0));
        ops.get("immutable get", () -> List.of(1, 2).get(2));
        ops.get("nCopies", () -> Collections.nCopies(-1, 0));
        ops.get("Optional", () -> Optional.empty().get());
        ops.get("OptionalInt", () -> OptionalInt.empty().getAsInt());
        ops.get("checkIndex", () -> Objects.checkIndex(5L, 5L));
        ops.get("checkFromToIndex", () -> Objects.checkFromToIndex(3, 2, 5));
        ops.get("checkFromIndexSize", () -> Objects.checkFromIndexSize(3, Integer.MAX_VALUE, 5));
        ops.get("requireNonNull", () -> Objects.requireNonNull(null, () -> "why"));
        ops.run("sort range", () -> Arrays.sort(new int[2], 2, 1));
        ops.run("fill range", () -> Arrays.fill(new int[2], 0, 3, 0));
        ops.get("copy range", () -> Arrays.copyOfRange(new int[2], 2, 1));
        ops.get("BitSet", () -> new BitSet().get(-1));
        ops.get("Random bound", () -> new Random().nextInt(0));
        ops.get("Random range", () -> new Random().nextLong(3, 3));
        ops.get("Random count", () -> new Random().ints(-1));
        ops.print("message", true);
    }

    private static void types() {
        Operations ops = new Operations();
        ops.get("null in ArrayDeque", () -> new ArrayDeque<>().add(null));
        ops.get("null in PriorityQueue", () -> new PriorityQueue<>().add(null));
        ops.get("null in TreeSet", () -> new TreeSet<>().add(null));
        ops.get("null in Hashtable", () -> new Hashtable<>().put(1, null));
        ops.get("null in List", () -> List.of(1, null));
        ops.get("null in Set", () -> Set.of(1, null));
        ops.get("null in Map", () -> Map.of(1, null));
        ops.get("not comparable in TreeSet", () -> new TreeSet<>().add(new Object()));
        ops.get("not comparable in PriorityQueue", () -> new PriorityQueue<>().add(new Object()));
        ops.get("wrong array", () -> new ArrayList<>(List.of(1)).toArray(new String[0]));
        ops.get("copy past the end", () -> Arrays.copyOfRange(new int[2], 3, 4));
        List<Supplier<Collection<Integer>>> kinds =
                List.of(ArrayList::new, LinkedList::new, Vector::new, ArrayDeque::new,
                        PriorityQueue::new, HashSet::new, LinkedHashSet::new, TreeSet::new);
        for (Supplier<Collection<Integer>> kind : kinds) {
            ops.get("add in loop",
                    () -> changeInLoop(kind.get(), subject -> subject.add(subject.size() + 9)));
            ops.get("clear in loop", () -> changeInLoop(kind.get(), Collection::clear));
            ops.run("remove first", () -> kind.get().iterator().remove());
            ops.get("next of none", () -> kind.get().iterator().next());
        }
        List<Supplier<Map<Integer, Integer>>> maps =
                List.of(HashMap::new, LinkedHashMap::new, TreeMap::new, Hashtable::new);
        for (Supplier<Map<Integer, Integer>> kind : maps) {
            Map<Integer, Integer> map = kind.get();
            ops.get("change in compute", () -> map.computeIfAbsent(1, key -> map.put(2, 2)));
            ops.run("change in forEach", () -> map.forEach((key, value) -> map.put(10, 0)));
        }
        ops.print("type", false);
        List<Object> list = new ArrayList<>();
        list.add(list);
        Map<Object, Object> map = new Hashtable<>();
        map.put("self", map);
        System.out.println(list + " " + map);
    }

    private static Object changeInLoop(
            Collection<Integer> subject, Consumer<Collection<Integer>> change) {
        subject.addAll(List.of(1, 2, 3));
        for (Iterator<Integer> cursor = subject.iterator(); cursor.hasNext();) {
            cursor.next();
            change.accept(subject);
        }
        return subject;
    }
}
