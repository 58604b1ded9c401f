import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Random pipelines over all four kinds of stream. The digest covers each result and the order in
 * which elements pass each stage, so a stage that is eager or reads too far shows.
 */
public class RandomPipelines {
    private static final Random RANDOM = new Random(11);
    private static final boolean TRACE = Boolean.getBoolean("trace");
    private static final StringBuilder LOG = new StringBuilder();

    public static void main(String[] args) {
        for (int batch = 0; batch < 10; batch++) {
            long digest = 0;
            for (int i = 0; i < 150; i++) {
                LOG.setLength(0);
                IntStream stream = source();
                for (int stages = RANDOM.nextInt(4); stages > 0; stages--) {
                    stream = stage(stream);
                }
                Object result = end(stream);
                LOG.append(" = ").append(result);
                digest = digest * 1000003 + LOG.toString().hashCode();
                if (TRACE) {
                    System.out.println(LOG);
                }
            }
            System.out.println("batch " + batch + ": " + digest);
        }
    }

    private static int choose(String kind, int count) {
        int choice = RANDOM.nextInt(count);
        LOG.append(kind).append(choice).append(' ');
        return choice;
    }

    private static void note(Object element) {
        LOG.append(element).append(',');
    }

    private static IntStream source() {
        int[] values = RANDOM.ints(RANDOM.nextInt(12), -9, 30).toArray();
        switch (choose("source", 6)) {
            case 0:
                return IntStream.range(-2, values.length);
            case 1:
                return IntStream.iterate(1, value -> value * 3 % 31).limit(values.length);
            case 2:
                return IntStream.iterate(20, value -> value > values.length, value -> value - 3);
            case 3:
                return IntStream.concat(IntStream.of(values), IntStream.rangeClosed(1, 3));
            case 4:
                return new LinkedList<>(IntStream.of(values).boxed().toList())
                        .stream()
                        .mapToInt(value -> value);
            default:
                return IntStream.of(values);
        }
    }

    private static IntStream stage(IntStream stream) {
        int n = RANDOM.nextInt(8);
        switch (choose("kind", 4)) {
            case 0:
                return objects(stream.mapToObj(value -> value), n).mapToInt(value -> value);
            case 1:
                return longs(stream.mapToLong(value -> value), n).mapToInt(value -> (int) value);
            case 2:
                return doubles(stream.mapToDouble(value -> value), n)
                        .mapToInt(value -> (int) value);
            default:
                return ints(stream, n);
        }
    }

    private static Stream<Integer> objects(Stream<Integer> stream, int n) {
        switch (choose("stage", 10)) {
            case 0:
                return stream.filter(value -> value % 3 != n % 3);
            case 1:
                return stream.map(value -> value * n % 17);
            case 2:
                return stream.flatMap(
                        value -> Stream.of(value, value + n).peek(RandomPipelines::note));
            case 3:
                return stream.limit(n);
            case 4:
                return stream.skip(n / 2);
            case 5:
                return stream.distinct();
            case 6:
                return stream.sorted(Comparator.comparing(value -> value % 4));
            case 7:
                return stream.takeWhile(value -> value < 4 * n);
            case 8:
                return stream.dropWhile(value -> value < n);
            default:
                return stream.peek(RandomPipelines::note);
        }
    }

    private static IntStream ints(IntStream stream, int n) {
        switch (choose("stage", 10)) {
            case 0:
                return stream.filter(value -> value % 3 != n % 3);
            case 1:
                return stream.map(value -> value * n % 17);
            case 2:
                return stream.flatMap(
                        value -> IntStream.of(value, value + n).peek(RandomPipelines::note));
            case 3:
                return stream.limit(n);
            case 4:
                return stream.skip(n / 2);
            case 5:
                return stream.distinct();
            case 6:
                return stream.sorted();
            case 7:
                return stream.takeWhile(value -> value < 4 * n);
            case 8:
                return stream.dropWhile(value -> value < n);
            default:
                return stream.peek(RandomPipelines::note);
        }
    }

    private static LongStream longs(LongStream stream, int n) {
        switch (choose("stage", 10)) {
            case 0:
                return stream.filter(value -> value % 3 != n % 3);
            case 1:
                return stream.map(value -> value * n % 17);
            case 2:
                return stream.flatMap(
                        value -> LongStream.of(value, value + n).peek(RandomPipelines::note));
            case 3:
                return stream.limit(n);
            case 4:
                return stream.skip(n / 2);
            case 5:
                return stream.distinct();
            case 6:
                return stream.sorted();
            case 7:
                return stream.takeWhile(value -> value < 4 * n);
            case 8:
                return stream.dropWhile(value -> value < n);
            default:
                return stream.peek(RandomPipelines::note);
        }
    }

    private static DoubleStream doubles(DoubleStream stream, int n) {
        switch (choose("stage", 10)) {
            case 0:
                return stream.filter(value -> value % 3 != n % 3);
            case 1:
                return stream.map(value -> value * n % 17);
            case 2:
                return stream.flatMap(
                        value -> DoubleStream.of(value, value + n).peek(RandomPipelines::note));
            case 3:
                return stream.limit(n);
            case 4:
                return stream.skip(n / 2);
            case 5:
                return stream.distinct();
            case 6:
                return stream.sorted();
            case 7:
                return stream.takeWhile(value -> value < 4 * n);
            case 8:
                return stream.dropWhile(value -> value < n);
            default:
                return stream.peek(RandomPipelines::note);
        }
    }

    private static Object end(IntStream stream) {
        switch (choose("end", 10)) {
            case 0:
                return stream.sum();
            case 1:
                return stream.count();
            case 2:
                return stream.findFirst();
            case 3:
                return stream.anyMatch(value -> value > 12);
            case 4:
                return stream.allMatch(value -> value < 12);
            case 5:
                return stream.average();
            case 6:
                return stream.max();
            case 7:
                return stream.reduce(1, (left, right) -> left * 3 + right);
            case 8:
                return stream.boxed().toList();
            default:
                return Arrays.toString(stream.toArray());
        }
    }
}
