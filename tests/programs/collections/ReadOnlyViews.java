import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the immutable, unmodifiable, empty and fixed-size collections allow and refuse. */
public class ReadOnlyViews {
    public static void main(String[] args) {
        List<Integer> three = new ArrayList<>(List.of(3, 1, 2));
        list("List.of()", List.of());
        list("List.of(1)", List.of(1));
        list("copyOf", List.copyOf(three));
        list("immutable part", List.of(0, 3, 1, 2, 9).subList(1, 4));
        list("unmodifiable", Collections.unmodifiableList(three));
        list("toList", three.stream().toList());
        list("asList", Arrays.asList(3, 1, 2));
        list("empty", Collections.emptyList());
        list("singleton", Collections.singletonList(1));
        list("nCopies", Collections.nCopies(3, 1));
        collection("Set.of", Set.of(1));
        collection("large Set.of", Set.of(1, 2, 3, 4, 5, 6, 7));
        collection("emptySet", Collections.emptySet());
        collection("singleton set", Collections.singleton(1));
        collection("unmodifiableCollection", Collections.unmodifiableCollection(three));
        collection("unmodifiable range",
                Collections.unmodifiableNavigableSet(new TreeSet<>(three)).headSet(3, false));
        TreeMap<Integer, Integer> tree = new TreeMap<>(Map.of(1, 2, 3, 4));
        map("Map.of", Map.of(1, 2));
        map("emptyMap", Collections.emptyMap());
        map("singletonMap", Collections.singletonMap(1, 2));
        map("unmodifiableMap", Collections.unmodifiableMap(tree));
        map("unmodifiable range", Collections.unmodifiableNavigableMap(tree).descendingMap());
        factories();
    }

    private static void collection(String title, Collection<Integer> subject) {
        Operations ops = new Operations();
        ops.get("read", () -> new TreeSet<>(subject) + " " + subject.size() + subject.contains(1)
                + subject.contains(8));
        ops.get("null", () -> subject.contains(null));
        ops.get("add", () -> subject.add(1));
        ops.get("add nothing", () -> subject.addAll(List.of()));
        ops.get("remove absent", () -> subject.remove(99));
        ops.get("remove nothing", () -> subject.removeAll(List.of()));
        ops.get("retain everything", () -> subject.retainAll(subject));
        ops.get("removeIf", () -> subject.removeIf(value -> false));
        ops.run("clear", () -> subject.clear());
        ops.run("iterator", () -> {
            Iterator<Integer> cursor = subject.iterator();
            cursor.next();
            cursor.remove();
        });
        ops.print(title, false);
    }

    private static void list(String title, List<Integer> list) {
        collection(title, list);
        Operations ops = new Operations();
        ops.get("identity", () -> list + " " + list.hashCode() + list.equals(new LinkedList<>(list))
                + (list instanceof RandomAccess));
        ops.get("search", () -> list.indexOf(1) + " " + list.lastIndexOf(1));
        ops.get("past the end", () -> list.get(list.size()));
        ops.get("backwards", () -> list.listIterator(list.size()).previous());
        ops.get("set", () -> list.set(0, 5));
        ops.get("set in part", () -> list.subList(0, 1).set(0, 6));
        ops.get("removeAt", () -> list.remove(0));
        ops.run("sort", () -> list.sort(null));
        ops.run("replaceAll", () -> list.replaceAll(value -> value));
        ops.get("after", () -> list);
        ops.print(title, false);
    }

    private static void map(String title, Map<Integer, Integer> map) {
        Operations ops = new Operations();
        ops.get("read", () -> map + " " + map.get(1) + map.containsValue(2) + map.hashCode()
                + map.keySet() + map.values());
        ops.get("equal", () -> map.equals(new HashMap<>(map)) + " "
                + map.entrySet().equals(new HashMap<>(map).entrySet()));
        ops.get("null", () -> map.get(null));
        ops.get("put", () -> map.put(1, 1));
        ops.run("put nothing", () -> map.putAll(Map.of()));
        ops.get("remove absent", () -> map.remove(9));
        ops.get("putIfAbsent", () -> map.putIfAbsent(1, 1));
        ops.get("computeIfPresent", () -> map.computeIfPresent(9, (key, value) -> value));
        ops.run("replaceAll", () -> map.replaceAll((key, value) -> value));
        ops.run("clear", () -> map.clear());
        ops.get("remove key", () -> map.keySet().remove(1));
        ops.get("remove value", () -> map.values().remove(2));
        ops.get("setValue", () -> map.entrySet().iterator().next().setValue(0));
        ops.get("setValue in stream", () -> map.entrySet().stream().findFirst().get().setValue(0));
        ops.get("setValue in array",
                () -> ((Map.Entry<?, ?>) map.entrySet().toArray()[0]).setValue(null));
        ops.print(title, false);
    }

    @SuppressWarnings("unchecked")
    private static void factories() {
        Operations ops = new Operations();
        List<Integer> fixed = List.of(1, 2, 3);
        List<Integer> view = Collections.unmodifiableList(new ArrayList<>());
        List<?> strings = Collections.checkedList(new ArrayList<>(), String.class);
        Map<?, ?> names = Collections.checkedMap(new HashMap<>(), String.class, String.class);
        ops.get("duplicate element", () -> Set.of(1, 2, 1));
        ops.get("duplicate of many", () -> Set.of(1, 2, 3, 4, 5, 6, 3));
        ops.get("duplicate key", () -> Map.of(1, 2, 1, 3));
        ops.get("copy of duplicates", () -> new TreeSet<>(Set.copyOf(List.of(1, 2, 1))));
        ops.get("entries",
                () -> new TreeMap<>(Map.copyOf(Map.ofEntries(Map.entry(1, 2), Map.entry(3, 4)))));
        ops.get("ten pairs", () ->
                new TreeMap<>(Map.of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 0)));
        ops.get("not copied twice", () -> (List.copyOf(fixed) == fixed) + " "
                + (Collections.unmodifiableList(view) == view));
        ops.get("wrong element", () -> ((List<Object>) strings).addAll(List.of("a", 1)));
        ops.get("wrong key", () -> ((Map<Object, Object>) names).put(1, "a"));
        ops.get("wrong value", () -> ((Map<Object, Object>) names).computeIfAbsent("a", key -> 1));
        ops.get("nothing got in", () -> strings + " " + names);
        ops.get("empty trees", () -> Collections.emptySortedSet() + " "
                + Collections.emptyNavigableMap().firstEntry());
        ops.print("factory", true);
    }
}
