import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every collector, run by a stream and also in two halves joined by its combiner. */
public class Collecting {
    private static final List<String> WORDS = List.of("pear", "fig", "apple", "plum", "kiwi",
            "date", "lime", "quince", "fig", "cherry", "melon");

    public static void main(String[] args) {
        Function<String, Character> initial = word -> word.charAt(0);
        show(Collectors.toList());
        show(Collectors.toSet());
        show(Collectors.toCollection(TreeSet::new));
        show(Collectors.toUnmodifiableList());
        show(Collectors.collectingAndThen(Collectors.toUnmodifiableSet(), Set::size));
        show(Collectors.joining());
        show(Collectors.joining(", ", "<", ">"));
        show(Collectors.counting());
        show(Collectors.minBy(Comparator.comparing(String::length)));
        show(Collectors.maxBy(Comparator.comparing(String::length)));
        show(Collectors.summingInt(String::hashCode));
        show(Collectors.summingLong(String::hashCode));
        show(Collectors.summingDouble(word -> 0.1 * word.length()));
        show(Collectors.averagingInt(String::length));
        show(Collectors.averagingLong(String::length));
        show(Collectors.averagingDouble(word -> 1.0 / word.length()));
        show(Collectors.reducing("", String::concat));
        show(Collectors.reducing(String::concat));
        show(Collectors.reducing(1, String::length, (left, right) -> left * right));
        show(Collectors.groupingBy(initial));
        show(Collectors.groupingBy(word -> word, Collectors.counting()));
        show(Collectors.groupingBy(
                String::length, TreeMap::new, Collectors.mapping(initial, Collectors.toSet())));
        show(Collectors.groupingBy(String::length,
                Collectors.filtering(word -> word.contains("e"), Collectors.joining("+"))));
        show(Collectors.flatMapping(
                word -> Stream.of(word.charAt(1), word.charAt(2)), Collectors.toList()));
        show(Collectors.partitioningBy(word -> word.length() > 4));
        show(Collectors.partitioningBy(String::isEmpty, Collectors.counting()));
        show(Collectors.toMap(word -> word, String::length, Integer::sum));
        show(Collectors.toMap(initial, word -> word, String::concat, LinkedHashMap::new));
        show(Collectors.toMap(initial, word -> word));
        show(Collectors.groupingBy(word -> null));
        show(Collectors.collectingAndThen(
                Collectors.toUnmodifiableMap(initial, String::length, Math::max),
                map -> new TreeMap<>(map)));
        show(Collectors.teeing(
                Collectors.counting(), Collectors.joining(), (count, text) -> count + text));
        show(Collector.of(StringBuilder::new,
                (text, word) -> text.append(word.length()), StringBuilder::append));
        show(Collectors.summarizingInt(String::length));
        show(Collectors.summarizingLong(String::hashCode));
        show(Collectors.summarizingDouble(word -> word.length() / 8.0));
        show(Collectors.collectingAndThen(
                Collectors.groupingByConcurrent(String::length), map -> new TreeMap<>(map)));
        show(Collectors.collectingAndThen(
                Collectors.toConcurrentMap(initial, String::length, Integer::sum),
                map -> new TreeMap<>(map)));
        sums();
    }

    private static <A, R> void show(Collector<? super String, A, R> collector) {
        try {
            System.out.println(
                    WORDS.stream().collect(collector) + " " + collector.characteristics());
            System.out.println(Stream.<String>empty().collect(collector));
            A left = collector.supplier().get();
            A right = collector.supplier().get();
            for (int i = 0; i < WORDS.size(); i++) {
                collector.accumulator().accept(i < 5 ? left : right, WORDS.get(i));
            }
            System.out.println(collector.finisher().apply(collector.combiner().apply(left, right)));
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    /** Sums of doubles are compensated, to the last bit. */
    private static void sums() {
        Random random = new Random(12);
        long digest = 0;
        for (int i = 0; i < 200; i++) {
            double[] values = random.doubles(20)
                    .map(value -> (value - 0.5) * (1L << random.nextInt(50))).toArray();
            digest = digest * 31 + Double.hashCode(DoubleStream.of(values).sum());
            digest = digest * 31 + DoubleStream.of(values).average().hashCode();
        }
        System.out.println(digest + " "
                + DoubleStream.of(Double.MAX_VALUE, Double.MAX_VALUE, 1).sum() + " "
                + DoubleStream.of(1, Double.NaN).max() + IntStream.of(Integer.MAX_VALUE, 1).sum()
                + IntStream.of(Integer.MAX_VALUE, 1).average());
    }
}
