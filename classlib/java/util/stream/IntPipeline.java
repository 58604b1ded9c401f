package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A stream of ints. */
final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Pipeline<?, ?> previous, Flow flow) {
        super(previous, flow);
    }

    @Override
    IntStream then(Flow next) {
        return new IntPipeline(this, next);
    }

    @Override
    Integer box(Object object, long bits) {
        return (int) bits;
    }

    @Override
    Flow sortedCopy() {
        int[] elements = elements();
        Arrays.sort(elements);
        return Sources.ofInts(Arrays.spliterator(elements));
    }

    private int[] elements() {
        Buffer.OfInts buffer = new Buffer.OfInts(expectedLength());
        flow.finish(calling(buffer));
        return buffer.toArray();
    }

    private static Sink calling(IntConsumer action) {
        Objects.requireNonNull(action);
        return (object, bits) -> {
            action.accept((int) bits);
            return true;
        };
    }

    private static Sink expecting(IntPredicate predicate, boolean answer) {
        Objects.requireNonNull(predicate);
        return (object, bits) -> predicate.test((int) bits) == answer;
    }

    private static LongBinaryOperator onBits(IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        return (left, right) -> operator.applyAsInt((int) left, (int) right);
    }

    private static OptionalInt optional(Cursor result) {
        return result.ready ? OptionalInt.of((int) result.bits) : OptionalInt.empty();
    }

    @Override
    public IntStream filter(IntPredicate predicate) {
        return filtered(predicate,
                down -> (object, bits) -> !predicate.test((int) bits) || down.accept(null, bits));
    }

    @Override
    public IntStream map(IntUnaryOperator mapper) {
        return then(mapped(mapper,
                down -> (object, bits) -> down.accept(null, mapper.applyAsInt((int) bits))));
    }

    @Override
    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        return new ObjectPipeline<>(this,
                mapped(mapper, down -> (object, bits) -> down.accept(mapper.apply((int) bits), 0)));
    }

    @Override
    public LongStream mapToLong(IntToLongFunction mapper) {
        return new LongPipeline(this, mapped(mapper,
                down -> (object, bits) -> down.accept(null, mapper.applyAsLong((int) bits))));
    }

    @Override
    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        return new DoublePipeline(this, mapped(mapper, down -> (object, bits) ->
                down.accept(null, DoublePipeline.bits(mapper.applyAsDouble((int) bits)))));
    }

    @Override
    public LongStream asLongStream() {
        return new LongPipeline(this, converted(down -> down));
    }

    @Override
    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    @Override
    public Stream<Integer> boxed() {
        return new ObjectPipeline<>(
                this, converted(down -> (object, bits) -> down.accept(box(null, bits), 0)));
    }

    @Override
    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return then(flattened(mapper, (object, bits) -> mapper.apply((int) bits)));
    }

    @Override
    public IntStream peek(IntConsumer action) {
        return observed(calling(action));
    }

    @Override
    public void forEach(IntConsumer action) {
        run(calling(action));
    }

    @Override
    public void forEachOrdered(IntConsumer action) {
        run(calling(action));
    }

    @Override
    public int[] toArray() {
        consume();
        return elements();
    }

    @Override
    public int reduce(int identity, IntBinaryOperator operator) {
        return (int) fold(identity, onBits(operator));
    }

    @Override
    public OptionalInt reduce(IntBinaryOperator operator) {
        return optional(fold(onBits(operator)));
    }

    @Override
    public <R> R collect(
            Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(element -> accumulator.accept(container, element));
        return container;
    }

    @Override
    public int sum() {
        return (int) fold(0, (left, right) -> left + right);
    }

    @Override
    public OptionalInt min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalInt max() {
        return reduce(Math::max);
    }

    @Override
    public OptionalDouble average() {
        IntSummaryStatistics summary = summaryStatistics();
        return summary.getCount() > 0 ? OptionalDouble.of(summary.getAverage())
                : OptionalDouble.empty();
    }

    @Override
    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics summary = new IntSummaryStatistics();
        forEach(summary);
        return summary;
    }

    @Override
    public boolean anyMatch(IntPredicate predicate) {
        return !noneMatch(predicate);
    }

    @Override
    public boolean allMatch(IntPredicate predicate) {
        return run(expecting(predicate, true));
    }

    @Override
    public boolean noneMatch(IntPredicate predicate) {
        return run(expecting(predicate, false));
    }

    @Override
    public OptionalInt findFirst() {
        return optional(first());
    }

    @Override
    public OptionalInt findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfInt iterator() {
        return new Cursor.OfInts(consume());
    }

    @Override
    public Spliterator.OfInt spliterator() {
        if (flow.source() != null) {
            return (Spliterator.OfInt) consume().source();
        }
        long size = flow.size();
        return size < 0 ? Spliterators.spliteratorUnknownSize(iterator(), flow.traits)
                        : Spliterators.spliterator(iterator(), size, flow.traits);
    }

    @Override
    public IntStream takeWhile(IntPredicate predicate) {
        return takenWhile(expecting(predicate, true));
    }

    @Override
    public IntStream dropWhile(IntPredicate predicate) {
        return droppedWhile(expecting(predicate, true));
    }

    @Override
    public IntStream mapMulti(IntMapMultiConsumer mapper) {
        return then(multiplied(mapper, down -> {
            IntConsumer emit = element -> down.accept(null, element);
            return calling(element -> mapper.accept(element, emit));
        }));
    }
}
