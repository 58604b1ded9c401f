package java.util.stream;

import java.util.Arrays;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A recipe for gathering elements in a container {@code A}, and making a result of that. */
public interface Collector<T, A, R> {
    Supplier<A> supplier();

    BiConsumer<A, T> accumulator();

    BinaryOperator<A> combiner();

    Function<A, R> finisher();

    Set<Characteristics> characteristics();

    static <T, R> Collector<T, R, R> of(Supplier<R> supplier, BiConsumer<R, T> accumulator,
            BinaryOperator<R> combiner, Characteristics... traits) {
        return new Recipe<>(supplier, accumulator, combiner, Function.identity(),
                Recipe.mask(Arrays.asList(traits)) | Recipe.IDENTITY);
    }

    static <T, A, R> Collector<T, A, R> of(Supplier<A> supplier, BiConsumer<A, T> accumulator,
            BinaryOperator<A> combiner, Function<A, R> finisher, Characteristics... traits) {
        return new Recipe<>(
                supplier, accumulator, combiner, finisher, Recipe.mask(Arrays.asList(traits)));
    }

    enum Characteristics { CONCURRENT, UNORDERED, IDENTITY_FINISH }
}
