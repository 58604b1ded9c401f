package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Supplier;

/** Makes streams from spliterators. */
public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        return new ObjectPipeline<T>(null, Sources.ofObjects(source)).parallel(parallel);
    }

    public static <T> Stream<T> stream(
            Supplier<? extends Spliterator<T>> source, int traits, boolean parallel) {
        Objects.requireNonNull(source);
        Flow flow = Sources.deferred(null, traits, () -> Sources.ofObjects(source.get()));
        return new ObjectPipeline<T>(null, flow).parallel(parallel);
    }

    public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
        return new IntPipeline(null, Sources.ofInts(source)).parallel(parallel);
    }

    public static IntStream intStream(
            Supplier<? extends Spliterator.OfInt> source, int traits, boolean parallel) {
        Objects.requireNonNull(source);
        Flow flow = Sources.deferred(null, traits, () -> Sources.ofInts(source.get()));
        return new IntPipeline(null, flow).parallel(parallel);
    }

    public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
        return new LongPipeline(null, Sources.ofLongs(source)).parallel(parallel);
    }

    public static LongStream longStream(
            Supplier<? extends Spliterator.OfLong> source, int traits, boolean parallel) {
        Objects.requireNonNull(source);
        Flow flow = Sources.deferred(null, traits, () -> Sources.ofLongs(source.get()));
        return new LongPipeline(null, flow).parallel(parallel);
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
        return new DoublePipeline(null, Sources.ofDoubles(source)).parallel(parallel);
    }

    public static DoubleStream doubleStream(
            Supplier<? extends Spliterator.OfDouble> source, int traits, boolean parallel) {
        Objects.requireNonNull(source);
        Flow flow = Sources.deferred(null, traits, () -> Sources.ofDoubles(source.get()));
        return new DoublePipeline(null, flow).parallel(parallel);
    }
}
