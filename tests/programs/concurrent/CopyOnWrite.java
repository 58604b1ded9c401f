import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

/** Copy-on-write lists and sets: seeded random operations, snapshots and concurrent writers. */
public class CopyOnWrite {
    static Object step(List<Integer> list, Random random) {
        int index = random.nextInt(list.size() + 2);
        Integer value = random.nextInt(9);
        switch (random.nextInt(14)) {
            case 0 -> list.add(index, value);
            case 1 -> list.addAll(index, Arrays.asList(value, 1));
            case 2 -> list.remove(index);
            case 3 -> list.remove(value);
            case 4 -> list.set(index, value);
            case 5 -> list.removeIf(element -> element.equals(value));
            case 6 -> list.sort(value < 4 ? null : Comparator.reverseOrder());
            case 7 -> list.replaceAll(element -> (element + value) % 9);
            case 8 -> {
                // That makes this list stale if it is a range itself.
                list.subList(index / 2, index).clear();
                return "cleared";
            }
            case 9, 10 -> {
                return step(list.subList(index / 3, index), random);
            }
            default -> list.add(value);
        }
        return list + " " + list.indexOf(value) + " " + list.lastIndexOf(value);
    }

    public static void main(String[] args) throws Exception {
        CopyOnWriteArrayList<Integer> list = new CopyOnWriteArrayList<>();
        Random random = new Random(3);
        long digest = 0;
        for (int i = 0; i < 2000; i++) {
            Object result;
            try {
                result = step(list, random);
            } catch (IndexOutOfBoundsException outside) {
                result = "outside";
            }
            digest = digest * 31 + result.hashCode() + list.hashCode();
        }
        System.out.println(digest + " " + list + " " + list.equals(new ArrayList<>(list)));

        CopyOnWriteArrayList<Object> words = new CopyOnWriteArrayList<>(new String[] {"a", null});
        Iterator<Object> before = words.iterator();
        List<Object> range = words.subList(0, 1);
        System.out.println(words.addIfAbsent(null) + " " + words.addAllAbsent(List.of(1, "a", 1))
                + " " + words.indexOf("a", 1) + " " + words.lastIndexOf(1, 2));
        System.out.println(words.clone());
        before.forEachRemaining(System.out::println);
        Run.attempt("iterator remove", before::remove);
        Run.show("stale range", range::size);

        Set<Integer> set = new CopyOnWriteArraySet<>(List.of(3, 1, 3));
        System.out.println(set + " " + set.equals(Set.of(1, 3)));
        Run.together(4, index -> {
            for (int i = 0; i < 150; i++) {
                set.add(i);
            }
        });
        System.out.println(set.size());
    }
}
