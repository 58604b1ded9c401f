package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A lazy sequence of longs. */
public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate predicate);

    LongStream map(LongUnaryOperator mapper);

    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);

    IntStream mapToInt(LongToIntFunction mapper);

    DoubleStream mapToDouble(LongToDoubleFunction mapper);

    DoubleStream asDoubleStream();

    Stream<Long> boxed();

    LongStream flatMap(LongFunction<? extends LongStream> mapper);

    LongStream peek(LongConsumer action);

    void forEach(LongConsumer action);

    void forEachOrdered(LongConsumer action);

    long[] toArray();

    long reduce(long identity, LongBinaryOperator operator);

    OptionalLong reduce(LongBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);

    long sum();

    OptionalLong min();

    OptionalLong max();

    OptionalDouble average();

    LongSummaryStatistics summaryStatistics();

    boolean anyMatch(LongPredicate predicate);

    boolean allMatch(LongPredicate predicate);

    boolean noneMatch(LongPredicate predicate);

    OptionalLong findFirst();

    OptionalLong findAny();

    @Override
    PrimitiveIterator.OfLong iterator();

    @Override
    Spliterator.OfLong spliterator();

    LongStream distinct();

    LongStream sorted();

    LongStream limit(long count);

    LongStream skip(long count);

    long count();

    @Override
    LongStream sequential();

    @Override
    LongStream parallel();

    default LongStream takeWhile(LongPredicate predicate) {
        return adopted().takeWhile(predicate);
    }

    default LongStream dropWhile(LongPredicate predicate) {
        return adopted().dropWhile(predicate);
    }

    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        return adopted().mapMulti(mapper);
    }

    /** A stream of this library with the same elements, for the defaults of other streams. */
    private LongStream adopted() {
        return StreamSupport.longStream(spliterator(), isParallel()).onClose(this::close);
    }

    static Builder builder() {
        return new Buffer.OfLongs(0);
    }

    static LongStream empty() {
        return of();
    }

    static LongStream of(long element) {
        return Arrays.stream(new long[] {element});
    }

    static LongStream of(long... elements) {
        return Arrays.stream(elements);
    }

    static LongStream iterate(long seed, LongUnaryOperator successor) {
        Objects.requireNonNull(successor);
        return new LongPipeline(null, Sources.iterate(seed, bits -> successor.applyAsLong(bits)));
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator successor) {
        return iterate(seed, successor).takeWhile(hasNext);
    }

    static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new LongPipeline(
                null, Sources.endless(0, sink -> sink.accept(null, supplier.getAsLong())));
    }

    static LongStream range(long from, long to) {
        return from < to ? rangeClosed(from, to - 1) : empty();
    }

    static LongStream rangeClosed(long first, long last) {
        return new LongPipeline(null, Sources.range(first, last));
    }

    static LongStream concat(LongStream first, LongStream second) {
        return Pipeline.<LongStream>concat(first, second, flow -> new LongPipeline(null, flow));
    }

    interface Builder extends LongConsumer {
        @Override
        void accept(long element);

        LongStream build();

        default Builder add(long element) {
            accept(element);
            return this;
        }
    }

    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long element, LongConsumer results);
    }
}
