package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A lazy sequence of ints. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate predicate);

    IntStream map(IntUnaryOperator mapper);

    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);

    LongStream mapToLong(IntToLongFunction mapper);

    DoubleStream mapToDouble(IntToDoubleFunction mapper);

    LongStream asLongStream();

    DoubleStream asDoubleStream();

    Stream<Integer> boxed();

    IntStream flatMap(IntFunction<? extends IntStream> mapper);

    IntStream peek(IntConsumer action);

    void forEach(IntConsumer action);

    void forEachOrdered(IntConsumer action);

    int[] toArray();

    int reduce(int identity, IntBinaryOperator operator);

    OptionalInt reduce(IntBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);

    int sum();

    OptionalInt min();

    OptionalInt max();

    OptionalDouble average();

    IntSummaryStatistics summaryStatistics();

    boolean anyMatch(IntPredicate predicate);

    boolean allMatch(IntPredicate predicate);

    boolean noneMatch(IntPredicate predicate);

    OptionalInt findFirst();

    OptionalInt findAny();

    @Override
    PrimitiveIterator.OfInt iterator();

    @Override
    Spliterator.OfInt spliterator();

    IntStream distinct();

    IntStream sorted();

    IntStream limit(long count);

    IntStream skip(long count);

    long count();

    @Override
    IntStream sequential();

    @Override
    IntStream parallel();

    default IntStream takeWhile(IntPredicate predicate) {
        return adopted().takeWhile(predicate);
    }

    default IntStream dropWhile(IntPredicate predicate) {
        return adopted().dropWhile(predicate);
    }

    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        return adopted().mapMulti(mapper);
    }

    /** A stream of this library with the same elements, for the defaults of other streams. */
    private IntStream adopted() {
        return StreamSupport.intStream(spliterator(), isParallel()).onClose(this::close);
    }

    static Builder builder() {
        return new Buffer.OfInts(0);
    }

    static IntStream empty() {
        return of();
    }

    static IntStream of(int element) {
        return Arrays.stream(new int[] {element});
    }

    static IntStream of(int... elements) {
        return Arrays.stream(elements);
    }

    static IntStream iterate(int seed, IntUnaryOperator successor) {
        Objects.requireNonNull(successor);
        return new IntPipeline(
                null, Sources.iterate(seed, bits -> successor.applyAsInt((int) bits)));
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator successor) {
        return iterate(seed, successor).takeWhile(hasNext);
    }

    static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new IntPipeline(
                null, Sources.endless(0, sink -> sink.accept(null, supplier.getAsInt())));
    }

    static IntStream range(int from, int to) {
        return from < to ? rangeClosed(from, to - 1) : empty();
    }

    static IntStream rangeClosed(int first, int last) {
        return new IntPipeline(null, Sources.range(first, last));
    }

    static IntStream concat(IntStream first, IntStream second) {
        return Pipeline.<IntStream>concat(first, second, flow -> new IntPipeline(null, flow));
    }

    interface Builder extends IntConsumer {
        @Override
        void accept(int element);

        IntStream build();

        default Builder add(int element) {
            accept(element);
            return this;
        }
    }

    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int element, IntConsumer results);
    }
}
