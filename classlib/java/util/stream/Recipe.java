package java.util.stream;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector made of its four functions. */
final class Recipe<T, A, R> implements Collector<T, A, R> {
    // The characteristics as bits, by ordinal.
    static final int CONCURRENT = 1;
    static final int UNORDERED = 2;
    static final int IDENTITY = 4;

    private final Supplier<A> supplier;
    private final BiConsumer<A, T> accumulator;
    private final BinaryOperator<A> combiner;
    private final Function<A, R> finisher;
    private final int traits;

    Recipe(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner,
            Function<A, R> finisher, int traits) {
        this.supplier = Objects.requireNonNull(supplier);
        this.accumulator = Objects.requireNonNull(accumulator);
        this.combiner = Objects.requireNonNull(combiner);
        this.finisher = Objects.requireNonNull(finisher);
        this.traits = traits;
    }

    /** A collector whose containers are combined by pouring the right one into the left. */
    static <T, A, R> Collector<T, A, R> pouring(Supplier<A> supplier, BiConsumer<A, T> accumulator,
            BiConsumer<A, A> pour, Function<A, R> finisher, int traits) {
        BinaryOperator<A> combiner = (left, right) -> {
            pour.accept(left, right);
            return left;
        };
        return new Recipe<>(supplier, accumulator, combiner, finisher, traits);
    }

    /** The same, where the container is the result. */
    static <T, A> Collector<T, A, A> pouring(
            Supplier<A> supplier, BiConsumer<A, T> accumulator, BiConsumer<A, A> pour, int traits) {
        return pouring(supplier, accumulator, pour, Function.identity(), traits | IDENTITY);
    }

    static int mask(Collection<Characteristics> traits) {
        int mask = 0;
        for (Characteristics trait : traits) {
            mask |= 1 << trait.ordinal();
        }
        return mask;
    }

    static int traitsOf(Collector<?, ?, ?> collector) {
        return collector instanceof Recipe<?, ?, ?> recipe ? recipe.traits
                : mask(collector.characteristics());
    }

    @Override
    public Supplier<A> supplier() {
        return supplier;
    }

    @Override
    public BiConsumer<A, T> accumulator() {
        return accumulator;
    }

    @Override
    public BinaryOperator<A> combiner() {
        return combiner;
    }

    @Override
    public Function<A, R> finisher() {
        return finisher;
    }

    @Override
    public Set<Characteristics> characteristics() {
        Set<Characteristics> set = EnumSet.allOf(Characteristics.class);
        set.removeIf(trait -> (traits & (1 << trait.ordinal())) == 0);
        return Collections.unmodifiableSet(set);
    }
}
