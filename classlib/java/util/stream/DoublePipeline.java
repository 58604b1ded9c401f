package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A stream of doubles. */
final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Pipeline<?, ?> previous, Flow flow) {
        super(previous, flow);
    }

    static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    static double value(long bits) {
        return Double.longBitsToDouble(bits);
    }

    @Override
    DoubleStream then(Flow next) {
        return new DoublePipeline(this, next);
    }

    @Override
    Double box(Object object, long bits) {
        return value(bits);
    }

    @Override
    Flow sortedCopy() {
        double[] elements = elements();
        Arrays.sort(elements);
        return Sources.ofDoubles(Arrays.spliterator(elements));
    }

    private double[] elements() {
        Buffer.OfDoubles buffer = new Buffer.OfDoubles(expectedLength());
        flow.finish(calling(buffer));
        return buffer.toArray();
    }

    private static Sink calling(DoubleConsumer action) {
        Objects.requireNonNull(action);
        return (object, bits) -> {
            action.accept(value(bits));
            return true;
        };
    }

    private static Sink expecting(DoublePredicate predicate, boolean answer) {
        Objects.requireNonNull(predicate);
        return (object, bits) -> predicate.test(value(bits)) == answer;
    }

    private static LongBinaryOperator onBits(DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        return (left, right) -> bits(operator.applyAsDouble(value(left), value(right)));
    }

    private static OptionalDouble optional(Cursor result) {
        return result.ready ? OptionalDouble.of(value(result.bits)) : OptionalDouble.empty();
    }

    @Override
    public DoubleStream filter(DoublePredicate predicate) {
        return filtered(predicate,
                down -> (object, bits) -> !predicate.test(value(bits)) || down.accept(null, bits));
    }

    @Override
    public DoubleStream map(DoubleUnaryOperator mapper) {
        return then(mapped(mapper, down -> (object, bits) ->
                down.accept(null, bits(mapper.applyAsDouble(value(bits))))));
    }

    @Override
    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        return new ObjectPipeline<>(this,
                mapped(mapper,
                        down -> (object, bits) -> down.accept(mapper.apply(value(bits)), 0)));
    }

    @Override
    public IntStream mapToInt(DoubleToIntFunction mapper) {
        return new IntPipeline(this, mapped(mapper,
                down -> (object, bits) -> down.accept(null, mapper.applyAsInt(value(bits)))));
    }

    @Override
    public LongStream mapToLong(DoubleToLongFunction mapper) {
        return new LongPipeline(this, mapped(mapper,
                down -> (object, bits) -> down.accept(null, mapper.applyAsLong(value(bits)))));
    }

    @Override
    public Stream<Double> boxed() {
        return new ObjectPipeline<>(
                this, converted(down -> (object, bits) -> down.accept(box(null, bits), 0)));
    }

    @Override
    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return then(flattened(mapper, (object, bits) -> mapper.apply(value(bits))));
    }

    @Override
    public DoubleStream peek(DoubleConsumer action) {
        return observed(calling(action));
    }

    @Override
    public void forEach(DoubleConsumer action) {
        run(calling(action));
    }

    @Override
    public void forEachOrdered(DoubleConsumer action) {
        run(calling(action));
    }

    @Override
    public double[] toArray() {
        consume();
        return elements();
    }

    @Override
    public double reduce(double identity, DoubleBinaryOperator operator) {
        return value(fold(bits(identity), onBits(operator)));
    }

    @Override
    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        return optional(fold(onBits(operator)));
    }

    @Override
    public <R> R collect(
            Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(element -> accumulator.accept(container, element));
        return container;
    }

    @Override
    public double sum() {
        return summaryStatistics().getSum();
    }

    @Override
    public OptionalDouble min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalDouble max() {
        return reduce(Math::max);
    }

    @Override
    public OptionalDouble average() {
        DoubleSummaryStatistics summary = summaryStatistics();
        return summary.getCount() > 0 ? OptionalDouble.of(summary.getAverage())
                : OptionalDouble.empty();
    }

    @Override
    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        forEach(summary);
        return summary;
    }

    @Override
    public boolean anyMatch(DoublePredicate predicate) {
        return !noneMatch(predicate);
    }

    @Override
    public boolean allMatch(DoublePredicate predicate) {
        return run(expecting(predicate, true));
    }

    @Override
    public boolean noneMatch(DoublePredicate predicate) {
        return run(expecting(predicate, false));
    }

    @Override
    public OptionalDouble findFirst() {
        return optional(first());
    }

    @Override
    public OptionalDouble findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfDouble iterator() {
        return new Cursor.OfDoubles(consume());
    }

    @Override
    public Spliterator.OfDouble spliterator() {
        if (flow.source() != null) {
            return (Spliterator.OfDouble) consume().source();
        }
        long size = flow.size();
        return size < 0 ? Spliterators.spliteratorUnknownSize(iterator(), flow.traits)
                        : Spliterators.spliterator(iterator(), size, flow.traits);
    }

    @Override
    public DoubleStream takeWhile(DoublePredicate predicate) {
        return takenWhile(expecting(predicate, true));
    }

    @Override
    public DoubleStream dropWhile(DoublePredicate predicate) {
        return droppedWhile(expecting(predicate, true));
    }

    @Override
    public DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
        return then(multiplied(mapper, down -> {
            DoubleConsumer emit = element -> down.accept(null, bits(element));
            return calling(element -> mapper.accept(element, emit));
        }));
    }
}
