import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Short-circuiting on endless sources, iterators, closing, and use only once. */
public class Laziness {
    public static void main(String[] args) {
        endless();
        iterators();
        closing();
        misuse();
    }

    private static Stream<Integer> naturals() {
        return Stream.iterate(1, value -> value + 1);
    }

    private static void endless() {
        System.out.println(naturals().flatMap(first -> naturals().map(second -> first * second))
                .filter(value -> value % 7 == 0).findFirst());
        System.out.println(IntStream.of(1, 2).flatMap(value -> IntStream.generate(() -> value))
                .limit(3).sum());
        System.out.println(
                Stream.concat(Stream.of(0), naturals()).takeWhile(value -> value < 4).toList());
        System.out.println(
                LongStream.rangeClosed(Long.MAX_VALUE - 1, Long.MAX_VALUE).boxed().toList() + " "
                + LongStream.range(Long.MIN_VALUE, Long.MAX_VALUE).skip(1).findFirst()
                + LongStream.range(0, 1L << 60).count());
        System.out.println(
                DoubleStream.iterate(1, value -> value / 2).noneMatch(value -> value < 0.01));
        System.out.println(naturals().<String>mapMulti((value, out) -> {
            for (int i = 0; i < value; i++) {
                out.accept(value + "." + i);
            }
        }).limit(5).toList());
        List<Integer> late = new ArrayList<>(List.of(1));
        Stream<Integer> stream = late.stream().peek(value -> System.out.println("saw " + value));
        late.add(2);
        System.out.println("nothing yet");
        System.out.println(stream.toList());
        Stream<Integer> supplied =
                StreamSupport.stream(() -> late.spliterator(), Spliterator.ORDERED, false)
                        .map(value -> -value);
        late.add(3);
        System.out.println(supplied.toList());
        System.out.println(
                IntStream.range(0, 100).parallel().filter(value -> value % 9 == 0).boxed().toList()
                + " " + late.parallelStream().map(value -> value).isParallel());
    }

    private static void iterators() {
        Iterator<Integer> squares = naturals().peek(value -> System.out.println("drew " + value))
                .map(value -> value * value).iterator();
        System.out.println(
                squares.hasNext() + " " + squares.hasNext() + squares.next() + squares.next());
        PrimitiveIterator.OfInt cursor = IntStream.of(3, 1, 2).sorted()
                .flatMap(value -> IntStream.range(0, value)).mapMulti((value, out) -> {
            out.accept(value);
            out.accept(-value);
        }).skip(1).limit(9).iterator();
        while (cursor.hasNext()) {
            System.out.print(cursor.nextInt() + " ");
        }
        Spliterator<String> rest = Stream.of(1, 2, 3).map(String::valueOf).spliterator();
        System.out.println(
                rest.getExactSizeIfKnown() + " " + rest.hasCharacteristics(Spliterator.ORDERED));
        rest.tryAdvance(System.out::println);
        System.out.println(StreamSupport.stream(rest, false).filter(text -> true).toList());
        DoubleStream.of(0.0, Double.NaN, -0.0, Double.NaN)
                .distinct()
                .sorted()
                .iterator()
                .forEachRemaining((double value) -> System.out.println(value));
    }

    private static Runnable saying(String text) {
        return () -> System.out.println(text);
    }

    private static Runnable failing(String text) {
        return () -> {
            throw new IllegalStateException(text);
        };
    }

    private static void closing() {
        System.out.println(Stream.of("a", "b", "c").flatMap(name -> Stream.of(name + 1, name + 2)
                .onClose(saying("closed " + name))).limit(3).toList());
        System.out.println(
                Stream.of(1, 2).flatMap(value -> value == 1 ? null : Stream.of(value)).toList());
        try (Stream<Integer> both = Stream.concat(Stream.of(1).onClose(saying("first")),
                Stream.of(2).onClose(saying("second")))) {
            System.out.println(both.count());
        }
        Stream<Integer> head = Stream.of(1).onClose(failing("one"));
        head.map(value -> value).onClose(failing("two")).onClose(saying("three"));
        try {
            head.close();
        } catch (IllegalStateException failure) {
            System.out.println(failure.getMessage() + Arrays.toString(failure.getSuppressed()));
        }
        head.close();
        attempt(() -> Stream.of(1).flatMap(value -> Stream.of(value).onClose(
                saying("closed on failure"))).forEach(value -> failing("in the sink").run()));
    }

    private static void misuse() {
        Stream<Integer> used = Stream.of(1);
        used.filter(value -> true);
        attempt(used::count);
        IntStream closed = IntStream.of(1);
        closed.close();
        attempt(closed::sum);
        Stream.Builder<String> builder = Stream.<String>builder().add("a");
        System.out.println(builder.build().toList());
        attempt(() -> builder.add("b"));
        attempt(() -> Stream.of(1).limit(-1));
        attempt(() -> Stream.of(1).map(null));
        attempt(() -> Stream.of((Object) null).findFirst());
        attempt(() -> IntStream.empty().iterator().nextInt());
        List<Integer> list = new ArrayList<>(List.of(1, 2));
        attempt(() -> list.stream().forEach(list::add));
    }

    private static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no failure");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}
