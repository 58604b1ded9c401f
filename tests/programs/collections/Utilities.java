import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Arrays, Objects, Optional, Comparator, StringJoiner, Spliterators and the functions. */
public class Utilities {
    private static final Random RANDOM = new Random(8);

    public static void main(String[] args) {
        comparisons();
        arrays();
        optionals();
        comparators();
        spliterators();
    }

    private static int[] ints() {
        return RANDOM.ints(RANDOM.nextInt(4), -1, 1).toArray();
    }

    private static double[] doubles() {
        return Arrays.stream(ints()).mapToDouble(value -> value * 0.0).toArray();
    }

    private static String[] words() {
        return Arrays.stream(ints())
                .mapToObj(value -> value < 0 ? null : "w")
                .toArray(String[] ::new);
    }

    private static byte[] bytes() {
        byte[] bytes = new byte[RANDOM.nextInt(3)];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    private static void comparisons() {
        Operations ops = new Operations();
        Draws draw = new Draws(RANDOM, 3);
        ops.get("mismatch", () -> Arrays.mismatch(ints(), ints()) + " "
                + Arrays.mismatch(doubles(), doubles()));
        ops.get("compare",
                () -> Arrays.compare(ints(), ints()) + " " + Arrays.compare(words(), words()));
        ops.get("unsigned", () -> Arrays.compareUnsigned(bytes(), bytes()) + " "
                + Arrays.compare(bytes(), bytes()));
        ops.get("equals",
                () -> Arrays.equals(doubles(), doubles()) + " " + Arrays.equals(words(), words()));
        ops.get("range",
                () -> Arrays.compare(ints(), draw.index(0), draw.value(), ints(), 0, draw.value()));
        ops.get("copyOf", () -> Arrays.toString(Arrays.copyOf(words(), draw.index(4))));
        ops.get("copyOfRange",
                () -> Arrays.toString(Arrays.copyOfRange(bytes(), draw.index(1), draw.index(4))));
        ops.get("deepEquals",
                () -> Objects.deepEquals(new Object[] {ints()}, new int[][] {ints()}));
        ops.draw("compare arrays", RANDOM, 1500, List.of());
    }

    private static void arrays() {
        Object[] nested = {new int[] {1}, new char[] {'c'}, new String[][] {{"a", null}},
                new boolean[1], null};
        System.out.println(Arrays.deepToString(nested) + Arrays.deepHashCode(nested));
        nested[4] = nested;
        System.out.println(Arrays.deepToString(nested));
        long[] sums = new long[5];
        Arrays.setAll(sums, i -> i * i);
        Arrays.parallelPrefix(sums, Long::sum);
        System.out.println(
                Arrays.toString(sums) + Arrays.toString((int[]) null) + Objects.hash(1, "a", null));
        System.out.println(Arrays.copyOf(new Object[] {"a"}, 2, String[].class).getClass().getName()
                + Arrays.asList("a").toArray().getClass().getName());
        StringJoiner joiner = new StringJoiner(", ", "<", ">").setEmptyValue("none");
        System.out.println(joiner + " " + joiner.length());
        joiner.add("a")
                .add(null)
                .merge(new StringJoiner("-", "(", ")").add("b").add("c"))
                .merge(joiner);
        System.out.println(joiner + " " + joiner.length());
        List<Integer> shared = new CopyOnWriteArrayList<>(List.of(1, 2, 3));
        Collections.reverse(shared);
        System.out.println(shared);
        List<Integer> sorted = List.of(1, 3, 3, 7);
        System.out.println(Collections.binarySearch(sorted, 4) + " "
                + Collections.frequency(sorted, 3) + Collections.disjoint(sorted, Set.of(2))
                + Collections.indexOfSubList(sorted, List.of(3, 7)));
    }

    private static void optionals() {
        for (Optional<String> text : List.of(Optional.of("ab"), Optional.<String>empty())) {
            System.out.println(text.map(String::length) + " " + text.filter(String::isEmpty)
                    + text.flatMap(value -> Optional.of(value + "!"))
                    + text.or(() -> Optional.of("other")) + text.orElseGet(() -> "made")
                    + text.stream().count() + text.hashCode());
            text.ifPresentOrElse(System.out::println, () -> System.out.println("absent"));
        }
        System.out.println(OptionalInt.of(1) + " " + OptionalLong.empty().orElse(2)
                + OptionalDouble.of(Double.NaN).equals(OptionalDouble.of(Double.NaN)));
        Function<Integer, Integer> twice = value -> 2 * value;
        IntUnaryOperator next = value -> value + 1;
        Predicate<String> empty = String::isEmpty;
        System.out.println(twice.compose(String::length).andThen(twice).apply("abc") + " "
                + next.compose(value -> -value).andThen(next).applyAsInt(5)
                + Predicate.not(empty).and(Predicate.isEqual("a")).or(empty).test("b"));
    }

    private static void comparators() {
        List<String> words = Arrays.asList("pear", null, "fig", "Apple", "plum", null, "kiwi");
        Comparator<String> byLength = Comparator.comparingInt(String::length);
        for (Comparator<String> order : List.of(byLength, byLength.reversed(),
                byLength.thenComparing(Comparator.reverseOrder()),
                byLength.thenComparingDouble(word -> -word.charAt(1)))) {
            words.sort(Comparator.nullsFirst(order));
            System.out.println(words);
            words.sort(Comparator.nullsLast(order).reversed());
            System.out.println(words);
        }
        System.out.println((byLength.reversed().reversed() == byLength) + " "
                + (Comparator.<String>naturalOrder().reversed()
                        == Collections.<String>reverseOrder()));
    }

    private static void spliterators() {
        List<Integer> values = List.of(5, 3, 8, 1, 9);
        for (Collection<Integer> source :
        List.of(new ArrayList<>(values), new LinkedList<>(values), new ArrayDeque<>(values),
                new LinkedHashSet<>(values), new TreeSet<>(values))) {
            Spliterator<Integer> back = source.spliterator();
            source.add(4);
            System.out.print(back.getExactSizeIfKnown() + " "
                    + (back.characteristics() & ~Spliterator.SUBSIZED) + " ");
            Spliterator<Integer> front = back.trySplit();
            front.tryAdvance(System.out::print);
            front.forEachRemaining(System.out::print);
            back.forEachRemaining(System.out::print);
            System.out.println();
        }
        Spliterator.OfInt numbers = Arrays.spliterator(new int[] {1, 2, 3, 4, 5});
        System.out.println(
                numbers.trySplit().estimateSize() + " " + Spliterators.iterator(numbers).nextInt());
        Spliterator.OfLong endless = Spliterators.spliteratorUnknownSize(
                LongStream.iterate(0, value -> value + 1).iterator(), 0);
        System.out.println(endless.trySplit().estimateSize() + " "
                + endless.trySplit().estimateSize() + " " + endless.getExactSizeIfKnown());
    }
}
