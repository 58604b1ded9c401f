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

    @Override
    LongStream then(Flow next) {
        return new LongPipeline(this, next);
    }

    @Override
    Long box(Object object, long bits) {
        return bits;
    }

    @Override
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

    @Override
    public LongStream filter(LongPredicate predicate) {
        return filtered(predicate,
                down -> (object, bits) -> !predicate.test(bits) || down.accept(null, bits));
    }

    @Override
    public LongStream map(LongUnaryOperator mapper) {
        return then(mapped(
                mapper, down -> (object, bits) -> down.accept(null, mapper.applyAsLong(bits))));
    }

    @Override
    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return new ObjectPipeline<>(
                this, mapped(mapper, down -> (object, bits) -> down.accept(mapper.apply(bits), 0)));
    }

    @Override
    public IntStream mapToInt(LongToIntFunction mapper) {
        return new IntPipeline(this,
                mapped(mapper,
                        down -> (object, bits) -> down.accept(null, mapper.applyAsInt(bits))));
    }

    @Override
    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return new DoublePipeline(this, mapped(mapper, down -> (object, bits) ->
                down.accept(null, DoublePipeline.bits(mapper.applyAsDouble(bits)))));
    }

    @Override
    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    @Override
    public Stream<Long> boxed() {
        return new ObjectPipeline<>(
                this, converted(down -> (object, bits) -> down.accept(box(null, bits), 0)));
    }

    @Override
    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return then(flattened(mapper, (object, bits) -> mapper.apply(bits)));
    }

    @Override
    public LongStream peek(LongConsumer action) {
        return observed(calling(action));
    }

    @Override
    public void forEach(LongConsumer action) {
        run(calling(action));
    }

    @Override
    public void forEachOrdered(LongConsumer action) {
        run(calling(action));
    }

    @Override
    public long[] toArray() {
        consume();
        return elements();
    }

    @Override
    public long reduce(long identity, LongBinaryOperator operator) {
        return fold(identity, onBits(operator));
    }

    @Override
    public OptionalLong reduce(LongBinaryOperator operator) {
        return optional(fold(onBits(operator)));
    }

    @Override
    public <R> R collect(
            Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(element -> accumulator.accept(container, element));
        return container;
    }

    @Override
    public long sum() {
        return fold(0, (left, right) -> left + right);
    }

    @Override
    public OptionalLong min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalLong max() {
        return reduce(Math::max);
    }

    @Override
    public OptionalDouble average() {
        LongSummaryStatistics summary = summaryStatistics();
        return summary.getCount() > 0 ? OptionalDouble.of(summary.getAverage())
                : OptionalDouble.empty();
    }

    @Override
    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        forEach(summary);
        return summary;
    }

    @Override
    public boolean anyMatch(LongPredicate predicate) {
        return !noneMatch(predicate);
    }

    @Override
    public boolean allMatch(LongPredicate predicate) {
        return run(expecting(predicate, true));
    }

    @Override
    public boolean noneMatch(LongPredicate predicate) {
        return run(expecting(predicate, false));
    }

    @Override
    public OptionalLong findFirst() {
        return optional(first());
    }

    @Override
    public OptionalLong findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfLong iterator() {
        return new Cursor.OfLongs(consume());
    }

    @Override
    public Spliterator.OfLong spliterator() {
        if (flow.source() != null) {
            return (Spliterator.OfLong) consume().source();
        }
        long size = flow.size();
        return size < 0 ? Spliterators.spliteratorUnknownSize(iterator(), flow.traits)
                        : Spliterators.spliterator(iterator(), size, flow.traits);
    }

    @Override
    public LongStream takeWhile(LongPredicate predicate) {
        return takenWhile(expecting(predicate, true));
    }

    @Override
    public LongStream dropWhile(LongPredicate predicate) {
        return droppedWhile(expecting(predicate, true));
    }

    @Override
    public LongStream mapMulti(LongMapMultiConsumer mapper) {
        return then(multiplied(mapper, down -> {
            LongConsumer emit = element -> down.accept(null, element);
            return calling(element -> mapper.accept(element, emit));
        }));
    }
}
