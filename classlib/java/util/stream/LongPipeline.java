package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A stream of longs. */
final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Pipeline<?, ?> previous, Flow flow) {
        super(previous, flow);
    }

    LongStream then(Flow next) {
        return new LongPipeline(this, next);
    }

    Long box(Object object, long bits) {
        return bits;
    }

    Flow sortedCopy() {
        long[] elements = elements();
        Arrays.sort(elements);
        return Sources.ofLongs(Arrays.spliterator(elements));
    }

    private long[] elements() {
        Buffer.OfLongs buffer = new Buffer.OfLongs(expectedLength());
        flow.finish(calling(buffer));
        return buffer.toArray();
    }

    private static Sink calling(LongConsumer action) {
        Objects.requireNonNull(action);
        return (object, bits) -> {
            action.accept(bits);
            return true;
        };
    }

    private static Sink expecting(LongPredicate predicate, boolean answer) {
        Objects.requireNonNull(predicate);
        return (object, bits) -> predicate.test(bits) == answer;
    }

    private static LongBinaryOperator onBits(LongBinaryOperator operator) {
        return Objects.requireNonNull(operator);
    }

    private static OptionalLong optional(Cursor result) {
        return result.ready ? OptionalLong.of(result.bits) : OptionalLong.empty();
    }

    public LongStream filter(LongPredicate predicate) {
        return filtered(predicate,
                down -> (object, bits) -> !predicate.test(bits) || down.accept(null, bits));
    }

    public LongStream map(LongUnaryOperator mapper) {
        return then(mapped(
                mapper, down -> (object, bits) -> down.accept(null, mapper.applyAsLong(bits))));
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return new ObjectPipeline<>(
                this, mapped(mapper, down -> (object, bits) -> down.accept(mapper.apply(bits), 0)));
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        return new IntPipeline(this,
                mapped(mapper,
                        down -> (object, bits) -> down.accept(null, mapper.applyAsInt(bits))));
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return new DoublePipeline(this,
                mapped(mapper,
                        down
                        -> (object, bits)
                                -> down.accept(
                                        null, DoublePipeline.bits(mapper.applyAsDouble(bits)))));
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public Stream<Long> boxed() {
        return new ObjectPipeline<>(
                this, converted(down -> (object, bits) -> down.accept(box(null, bits), 0)));
    }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return then(flattened(mapper, (object, bits) -> mapper.apply(bits)));
    }

    public LongStream peek(LongConsumer action) {
        return observed(calling(action));
    }

    public void forEach(LongConsumer action) {
        run(calling(action));
    }

    public void forEachOrdered(LongConsumer action) {
        run(calling(action));
    }

    public long[] toArray() {
        consume();
        return elements();
    }

    public long reduce(long identity, LongBinaryOperator operator) {
        return fold(identity, onBits(operator));
    }

    public OptionalLong reduce(LongBinaryOperator operator) {
        return optional(fold(onBits(operator)));
    }

    public <R> R collect(
            Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(element -> accumulator.accept(container, element));
        return container;
    }

    public long sum() {
        return fold(0, (left, right) -> left + right);
    }

    public OptionalLong min() {
        return reduce(Math::min);
    }

    public OptionalLong max() {
        return reduce(Math::max);
    }

    public OptionalDouble average() {
        LongSummaryStatistics summary = summaryStatistics();
        return summary.getCount() > 0 ? OptionalDouble.of(summary.getAverage())
                                      : OptionalDouble.empty();
    }

    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        forEach(summary);
        return summary;
    }

    public boolean anyMatch(LongPredicate predicate) {
        return !noneMatch(predicate);
    }

    public boolean allMatch(LongPredicate predicate) {
        return run(expecting(predicate, true));
    }

    public boolean noneMatch(LongPredicate predicate) {
        return run(expecting(predicate, false));
    }

    public OptionalLong findFirst() {
        return optional(first());
    }

    public OptionalLong findAny() {
        return findFirst();
    }

    public PrimitiveIterator.OfLong iterator() {
        return new Cursor.OfLongs(consume());
    }

    public Spliterator.OfLong spliterator() {
        if (flow.source() != null) {
            return (Spliterator.OfLong) consume().source();
        }
        long size = flow.size();
        return size < 0 ? Spliterators.spliteratorUnknownSize(iterator(), flow.traits)
                        : Spliterators.spliterator(iterator(), size, flow.traits);
    }

    public LongStream takeWhile(LongPredicate predicate) {
        return takenWhile(expecting(predicate, true));
    }

    public LongStream dropWhile(LongPredicate predicate) {
        return droppedWhile(expecting(predicate, true));
    }

    public LongStream mapMulti(LongMapMultiConsumer mapper) {
        return then(multiplied(mapper, down -> {
            LongConsumer emit = element -> down.accept(null, element);
            return calling(element -> mapper.accept(element, emit));
        }));
    }
}
