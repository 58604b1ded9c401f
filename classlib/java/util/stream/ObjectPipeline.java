package java.util.stream;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** A stream of objects. */
@SuppressWarnings("unchecked")
final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Pipeline<?, ?> previous, Flow flow) {
        super(previous, flow);
    }

    @Override
    Stream<T> then(Flow next) {
        return new ObjectPipeline<>(this, next);
    }

    @Override
    T box(Object object, long bits) {
        return (T) object;
    }

    @Override
    Flow sortedCopy() {
        return sortedCopy(null);
    }

    private Flow sortedCopy(Comparator<? super T> order) {
        T[] elements = (T[]) elements();
        Arrays.sort(elements, order);
        return Sources.ofObjects(Arrays.spliterator(elements));
    }

    private Object[] elements() {
        Buffer.OfObjects<T> buffer = new Buffer.OfObjects<>(expectedLength());
        flow.finish(calling(buffer));
        return buffer.toArray();
    }

    private <R> R accumulate(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator) {
        Objects.requireNonNull(accumulator);
        consume();
        R container = supplier.get();
        flow.finish((object, bits) -> {
            accumulator.accept(container, (T) object);
            return true;
        });
        return container;
    }

    private Sink calling(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return (object, bits) -> {
            action.accept((T) object);
            return true;
        };
    }

    private Sink expecting(Predicate<? super T> predicate, boolean answer) {
        Objects.requireNonNull(predicate);
        return (object, bits) -> predicate.test((T) object) == answer;
    }

    private Optional<T> optional(Cursor result) {
        return result.ready ? Optional.of((T) result.object) : Optional.empty();
    }

    @Override
    public Iterator<T> iterator() {
        return new Cursor.OfObjects<>(consume());
    }

    @Override
    public Spliterator<T> spliterator() {
        if (flow.source() != null) {
            return (Spliterator<T>) consume().source();
        }
        long size = flow.size();
        return size < 0 ? Spliterators.spliteratorUnknownSize(iterator(), flow.traits)
                        : Spliterators.spliterator(iterator(), size, flow.traits);
    }

    @Override
    public Stream<T> filter(Predicate<? super T> predicate) {
        return filtered(predicate,
                down -> (object, bits) -> !predicate.test((T) object) || down.accept(object, 0));
    }

    @Override
    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        return new ObjectPipeline<>(this,
                mapped(mapper, down -> (object, bits) -> down.accept(mapper.apply((T) object), 0)));
    }

    @Override
    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return new IntPipeline(this, mapped(mapper,
                down -> (object, bits) -> down.accept(null, mapper.applyAsInt((T) object))));
    }

    @Override
    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return new LongPipeline(this, mapped(mapper,
                down -> (object, bits) -> down.accept(null, mapper.applyAsLong((T) object))));
    }

    @Override
    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        return new DoublePipeline(this, mapped(mapper, down -> (object, bits) ->
                down.accept(null, DoublePipeline.bits(mapper.applyAsDouble((T) object)))));
    }

    @Override
    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return new ObjectPipeline<>(
                this, flattened(mapper, (object, bits) -> mapper.apply((T) object)));
    }

    @Override
    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return new IntPipeline(this, flattened(mapper, (object, bits) -> mapper.apply((T) object)));
    }

    @Override
    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return new LongPipeline(
                this, flattened(mapper, (object, bits) -> mapper.apply((T) object)));
    }

    @Override
    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return new DoublePipeline(
                this, flattened(mapper, (object, bits) -> mapper.apply((T) object)));
    }

    @Override
    public Stream<T> sorted(Comparator<? super T> order) {
        Objects.requireNonNull(order);
        return then(Sources.deferred(
                flow, flow.traits & Flow.DISTINCT | Flow.ORDERED, () -> sortedCopy(order)));
    }

    @Override
    public Stream<T> peek(Consumer<? super T> action) {
        return observed(calling(action));
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        run(calling(action));
    }

    @Override
    public void forEachOrdered(Consumer<? super T> action) {
        run(calling(action));
    }

    @Override
    public Object[] toArray() {
        consume();
        return elements();
    }

    @Override
    public <A> A[] toArray(IntFunction<A[]> generator) {
        Object[] elements = toArray();
        A[] array = generator.apply(elements.length);
        if (array.length != elements.length) {
            throw new IllegalStateException("The generator made an array of the wrong length");
        }
        System.arraycopy(elements, 0, array, 0, elements.length);
        return array;
    }

    @Override
    public T reduce(T identity, BinaryOperator<T> operator) {
        return reduce(identity, operator, operator);
    }

    @Override
    public Optional<T> reduce(BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        Cursor result = new Cursor(flow);
        run((object, bits) -> {
            result.object = result.ready ? operator.apply((T) result.object, (T) object) : object;
            result.ready = true;
            return true;
        });
        return optional(result);
    }

    @Override
    public <U> U reduce(
            U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        Object[] result = {identity};
        run((object, bits) -> {
            result[0] = accumulator.apply((U) result[0], (T) object);
            return true;
        });
        return (U) result[0];
    }

    @Override
    public <R> R collect(
            Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        return accumulate(supplier, accumulator);
    }

    @Override
    public <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = accumulate(collector.supplier(), collector.accumulator());
        boolean finished = (Recipe.traitsOf(collector) & Recipe.IDENTITY) != 0;
        return finished ? (R) container : collector.finisher().apply(container);
    }

    @Override
    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.minBy(order));
    }

    @Override
    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.maxBy(order));
    }

    @Override
    public boolean anyMatch(Predicate<? super T> predicate) {
        return !noneMatch(predicate);
    }

    @Override
    public boolean allMatch(Predicate<? super T> predicate) {
        return run(expecting(predicate, true));
    }

    @Override
    public boolean noneMatch(Predicate<? super T> predicate) {
        return run(expecting(predicate, false));
    }

    @Override
    public Optional<T> findFirst() {
        return optional(first());
    }

    @Override
    public Optional<T> findAny() {
        return findFirst();
    }

    @Override
    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        return takenWhile(expecting(predicate, true));
    }

    @Override
    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        return droppedWhile(expecting(predicate, true));
    }

    @Override
    public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        return new ObjectPipeline<>(this, multiplied(mapper, down -> {
            Consumer<R> emit = element -> down.accept(element, 0);
            return calling(element -> mapper.accept(element, emit));
        }));
    }

    @Override
    public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        return new IntPipeline(this, multiplied(mapper, down -> {
            IntConsumer emit = element -> down.accept(null, element);
            return calling(element -> mapper.accept(element, emit));
        }));
    }

    @Override
    public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        return new LongPipeline(this, multiplied(mapper, down -> {
            LongConsumer emit = element -> down.accept(null, element);
            return calling(element -> mapper.accept(element, emit));
        }));
    }

    @Override
    public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        return new DoublePipeline(this, multiplied(mapper, down -> {
            DoubleConsumer emit = element -> down.accept(null, DoublePipeline.bits(element));
            return calling(element -> mapper.accept(element, emit));
        }));
    }
}
