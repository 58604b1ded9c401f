package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A lazy sequence of doubles. */
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    DoubleStream filter(DoublePredicate predicate);

    DoubleStream map(DoubleUnaryOperator mapper);

    <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper);

    IntStream mapToInt(DoubleToIntFunction mapper);

    LongStream mapToLong(DoubleToLongFunction mapper);

    Stream<Double> boxed();

    DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper);

    DoubleStream peek(DoubleConsumer action);

    void forEach(DoubleConsumer action);

    void forEachOrdered(DoubleConsumer action);

    double[] toArray();

    double reduce(double identity, DoubleBinaryOperator operator);

    OptionalDouble reduce(DoubleBinaryOperator operator);

    <R> R collect(
            Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner);

    double sum();

    OptionalDouble min();

    OptionalDouble max();

    OptionalDouble average();

    DoubleSummaryStatistics summaryStatistics();

    boolean anyMatch(DoublePredicate predicate);

    boolean allMatch(DoublePredicate predicate);

    boolean noneMatch(DoublePredicate predicate);

    OptionalDouble findFirst();

    OptionalDouble findAny();

    @Override
    PrimitiveIterator.OfDouble iterator();

    @Override
    Spliterator.OfDouble spliterator();

    DoubleStream distinct();

    DoubleStream sorted();

    DoubleStream limit(long count);

    DoubleStream skip(long count);

    long count();

    @Override
    DoubleStream sequential();

    @Override
    DoubleStream parallel();

    default DoubleStream takeWhile(DoublePredicate predicate) {
        return adopted().takeWhile(predicate);
    }

    default DoubleStream dropWhile(DoublePredicate predicate) {
        return adopted().dropWhile(predicate);
    }

    default DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
        return adopted().mapMulti(mapper);
    }

    /** A stream of this library with the same elements, for the defaults of other streams. */
    private DoubleStream adopted() {
        return StreamSupport.doubleStream(spliterator(), isParallel()).onClose(this::close);
    }

    static Builder builder() {
        return new Buffer.OfDoubles(0);
    }

    static DoubleStream empty() {
        return of();
    }

    static DoubleStream of(double element) {
        return Arrays.stream(new double[] {element});
    }

    static DoubleStream of(double... elements) {
        return Arrays.stream(elements);
    }

    static DoubleStream iterate(double seed, DoubleUnaryOperator successor) {
        Objects.requireNonNull(successor);
        return new DoublePipeline(null, Sources.iterate(DoublePipeline.bits(seed),
                bits -> DoublePipeline.bits(successor.applyAsDouble(DoublePipeline.value(bits)))));
    }

    static DoubleStream iterate(
            double seed, DoublePredicate hasNext, DoubleUnaryOperator successor) {
        return iterate(seed, successor).takeWhile(hasNext);
    }

    static DoubleStream generate(DoubleSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new DoublePipeline(null,
                Sources.endless(
                        0, sink -> sink.accept(null, DoublePipeline.bits(supplier.getAsDouble()))));
    }

    static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return Pipeline.<DoubleStream>concat(first, second, flow -> new DoublePipeline(null, flow));
    }

    interface Builder extends DoubleConsumer {
        @Override
        void accept(double element);

        DoubleStream build();

        default Builder add(double element) {
            accept(element);
            return this;
        }
    }

    @FunctionalInterface
    interface DoubleMapMultiConsumer {
        void accept(double element, DoubleConsumer results);
    }
}
