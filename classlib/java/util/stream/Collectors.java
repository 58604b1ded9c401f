package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The standard collectors. */
public final class Collectors {
    private static final int SHARED = Recipe.CONCURRENT | Recipe.UNORDERED;

    private Collectors() {}

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(
            Supplier<C> factory) {
        return Recipe.<T, C>pouring(factory, Collection::add, Collection::addAll, 0);
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return toCollection(ArrayList::new);
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        BinaryOperator<Set<T>> intoTheLarger = (left, right) -> {
            Set<T> larger = left.size() < right.size() ? right : left;
            larger.addAll(larger == left ? right : left);
            return larger;
        };
        return new Recipe<T, Set<T>, Set<T>>(HashSet::new, Set::add, intoTheLarger,
                Function.identity(), Recipe.UNORDERED | Recipe.IDENTITY);
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), List::copyOf);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), Set::copyOf);
    }

    public static Collector<CharSequence, ?, String> joining() {
        return Recipe.<CharSequence, StringBuilder, String>pouring(StringBuilder::new,
                StringBuilder::append, StringBuilder::append, StringBuilder::toString, 0);
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
            CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        return new Recipe<CharSequence, StringJoiner, String>(() -> new StringJoiner(delimiter,
                prefix, suffix), StringJoiner::add, StringJoiner::merge, StringJoiner::toString, 0);
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
            Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return feeding(downstream,
                (A container, T element) -> add.accept(container, mapper.apply(element)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> mapper,
            Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return feeding(downstream, (A container, T element) -> {
            try (Stream<? extends U> parts = mapper.apply(element)) {
                if (parts != null) {
                    parts.forEachOrdered(part -> add.accept(container, part));
                }
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
            Predicate<? super T> predicate, Collector<? super T, A, R> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return feeding(downstream, (A container, T element) -> {
            if (predicate.test(element)) {
                add.accept(container, element);
            }
        });
    }

    /** A collector with another way into its container. */
    private static <T, A, R> Collector<T, A, R> feeding(
            Collector<?, A, R> base, BiConsumer<A, T> accumulator) {
        return new Recipe<>(base.supplier(), accumulator, base.combiner(), base.finisher(),
                Recipe.traitsOf(base));
    }

    public static <T, A, R, RR> Collector<T, A, RR> collectingAndThen(
            Collector<T, A, R> base, Function<R, RR> finisher) {
        return new Recipe<>(base.supplier(), base.accumulator(), base.combiner(),
                base.finisher().andThen(finisher), Recipe.traitsOf(base) & ~Recipe.IDENTITY);
    }

    public static <T> Collector<T, ?, Long> counting() {
        return summingLong(element -> 1);
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.maxBy(order));
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(
            ToIntFunction<? super T> mapper) {
        return Recipe.<T, IntSummaryStatistics>pouring(IntSummaryStatistics::new,
                (summary, element) -> summary.accept(mapper.applyAsInt(element)),
                IntSummaryStatistics::combine, 0);
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(
                Collectors.<T>summarizingInt(mapper), summary -> (int) summary.getSum());
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(
                Collectors.<T>summarizingInt(mapper), IntSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(
            ToLongFunction<? super T> mapper) {
        return Recipe.<T, LongSummaryStatistics>pouring(LongSummaryStatistics::new,
                (summary, element) -> summary.accept(mapper.applyAsLong(element)),
                LongSummaryStatistics::combine, 0);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return collectingAndThen(
                Collectors.<T>summarizingLong(mapper), summary -> summary.getSum());
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return collectingAndThen(
                Collectors.<T>summarizingLong(mapper), LongSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(
            ToDoubleFunction<? super T> mapper) {
        return Recipe.<T, DoubleSummaryStatistics>pouring(DoubleSummaryStatistics::new,
                (summary, element) -> summary.accept(mapper.applyAsDouble(element)),
                DoubleSummaryStatistics::combine, 0);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(
                Collectors.<T>summarizingDouble(mapper), summary -> summary.getSum());
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(
                Collectors.<T>summarizingDouble(mapper), DoubleSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return reducing(identity, Function.identity(), operator);
    }

    public static <T, U> Collector<T, ?, U> reducing(
            U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator) {
        return Recipe.<T, Total<U>, U>pouring(() -> new Total<>(operator).add(identity),
                (total, element) -> total.add(mapper.apply(element)), Total::addAll,
                total -> total.value, 0);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return Recipe.<T, Total<T>, Optional<T>>pouring(() -> new Total<>(operator), Total::add,
                Total::addAll, total -> Optional.ofNullable(total.value), 0);
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
            Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, HashMap::new, downstream);
    }

    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> classifier, Supplier<M> factory,
            Collector<? super T, A, D> downstream) {
        return grouping(classifier, factory, downstream, 0);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingByConcurrent(classifier, toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingByConcurrent(classifier, ConcurrentHashMap::new, downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M>
            groupingByConcurrent(Function<? super T, ? extends K> classifier, Supplier<M> factory,
                    Collector<? super T, A, D> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        Collector<T, A, D> locking = feeding(downstream, (container, element) -> {
            synchronized (container) {
                add.accept(container, element);
            }
        });
        return grouping(classifier, factory, locking, SHARED);
    }

    /** The map holds the groups' containers at first, and the finisher swaps in their results. */
    @SuppressWarnings("unchecked")
    private static <T, K, A, D, M> Collector<T, ?, M> grouping(
            Function<? super T, ? extends K> classifier, Supplier<?> factory,
            Collector<? super T, A, D> downstream, int traits) {
        Supplier<A> newGroup = downstream.supplier();
        Function<K, A> groupFor = key -> newGroup.get();
        BiConsumer<A, ? super T> add = downstream.accumulator();
        int identity = Recipe.traitsOf(downstream) & Recipe.IDENTITY;
        BiConsumer<Map<K, A>, T> accumulator = (groups, element) -> {
            K key = Objects.requireNonNull(classifier.apply(element),
                    "element cannot be mapped to a null key");
            add.accept(groups.computeIfAbsent(key, groupFor), element);
        };
        Function<Map<K, A>, M> finisher = groups -> {
            if (identity == 0) {
                groups.replaceAll((key, group) -> (A) downstream.finisher().apply(group));
            }
            return (M) groups;
        };
        return Recipe.pouring((Supplier<Map<K, A>>) factory, accumulator,
                merging(downstream.combiner()), finisher, traits | identity);
    }

    private static <K, V, M extends Map<K, V>> BiConsumer<M, M> merging(BinaryOperator<V> merger) {
        return (left, right) -> right.forEach((key, value) -> left.merge(key, value, merger));
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(
            Predicate<? super T> predicate) {
        return partitioningBy(predicate, toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> predicate, Collector<? super T, A, D> downstream) {
        Supplier<A> newSide = downstream.supplier();
        BiConsumer<A, ? super T> add = downstream.accumulator();
        BinaryOperator<A> join = downstream.combiner();
        Function<A, D> finish = downstream.finisher();
        return new Recipe<T, Map<Boolean, A>, Map<Boolean, D>>(
                () -> sides(side -> newSide.get()),
                (both, element) -> add.accept(both.get(predicate.test(element)), element),
                (left, right) -> sides(side -> join.apply(left.get(side), right.get(side))),
                both -> sides(side -> finish.apply(both.get(side))),
                Recipe.traitsOf(downstream) & Recipe.IDENTITY);
    }

    private static <V> Map<Boolean, V> sides(Function<Boolean, V> valueOf) {
        Map<Boolean, V> both = new LinkedHashMap<>(4);
        both.put(false, valueOf.apply(false));
        both.put(true, valueOf.apply(true));
        return Collections.unmodifiableMap(both);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf) {
        return toUniqueKeys(keyOf, valueOf, HashMap::new, 0);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf, BinaryOperator<U> merger) {
        return toMap(keyOf, valueOf, merger, HashMap::new);
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger, Supplier<M> factory) {
        return toMergedKeys(keyOf, valueOf, merger, factory, 0);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
        return collectingAndThen(Collectors.<T, K, U>toMap(keyOf, valueOf), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger) {
        return collectingAndThen(Collectors.<T, K, U>toMap(keyOf, valueOf, merger), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
        return toUniqueKeys(keyOf, valueOf, ConcurrentHashMap::new, SHARED);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger) {
        return toConcurrentMap(keyOf, valueOf, merger, ConcurrentHashMap::new);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger, Supplier<M> factory) {
        return toMergedKeys(keyOf, valueOf, merger, factory, SHARED);
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMergedKeys(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger, Supplier<M> factory, int traits) {
        return Recipe.<T, M>pouring(factory,
                (map, element) -> map.merge(keyOf.apply(element), valueOf.apply(element), merger),
                merging(merger), traits);
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toUniqueKeys(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf,
            Supplier<M> factory, int traits) {
        return Recipe.<T, M>pouring(factory,
                (map, element) -> putUnique(map, keyOf.apply(element), valueOf.apply(element)),
                (left, right) -> right.forEach((key, value) -> putUnique(left, key, value)),
                traits);
    }

    private static <K, V> void putUnique(Map<K, V> map, K key, V value) {
        V present = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (present != null) {
            throw new IllegalStateException("Duplicate key " + key + " (attempted merging values "
                    + present + " and " + value + ")");
        }
    }

    public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> first,
            Collector<? super T, ?, R2> second, BiFunction<? super R1, ? super R2, R> merger) {
        return paired(first, second, Objects.requireNonNull(merger));
    }

    private static <T, A, B, R1, R2, R> Collector<T, ?, R> paired(Collector<? super T, A, R1> first,
            Collector<? super T, B, R2> second, BiFunction<? super R1, ? super R2, R> merger) {
        BiConsumer<Pair<A, B>, T> accumulator = (pair, element) -> {
            first.accumulator().accept(pair.first, element);
            second.accumulator().accept(pair.second, element);
        };
        return new Recipe<>(() -> new Pair<>(first.supplier().get(), second.supplier().get()),
                accumulator,
                (left, right) -> new Pair<>(first.combiner().apply(left.first, right.first),
                        second.combiner().apply(left.second, right.second)),
                pair -> merger.apply(
                        first.finisher().apply(pair.first), second.finisher().apply(pair.second)),
                Recipe.traitsOf(first) & Recipe.traitsOf(second) & ~Recipe.IDENTITY);
    }

    private static final class Pair<A, B> {
        final A first;
        final B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }
    }

    /** The reduction of the values added so far. */
    private static final class Total<T> {
        private final BinaryOperator<T> operator;
        private boolean present;
        T value;

        Total(BinaryOperator<T> operator) {
            this.operator = operator;
        }

        Total<T> add(T next) {
            value = present ? operator.apply(value, next) : next;
            present = true;
            return this;
        }

        void addAll(Total<T> other) {
            if (other.present) {
                add(other.value);
            }
        }
    }
}
