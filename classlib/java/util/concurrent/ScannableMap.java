package java.util.concurrent;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/**
 * The forEach, search and reduce families of ConcurrentHashMap. They run in the calling thread,
 * whatever the threshold for parallelism is.
 */
abstract class ScannableMap<K, V> extends AbstractMap<K, V> {
    private static <T, U> void visit(
            Iterable<T> items,
            Function<? super T, ? extends U> transformer,
            Consumer<? super U> action) {
        Objects.requireNonNull(transformer);
        Objects.requireNonNull(action);
        for (T item : items) {
            U result = transformer.apply(item);
            if (result != null) {
                action.accept(result);
            }
        }
    }

    private static <T, U> U first(Iterable<T> items, Function<? super T, ? extends U> search) {
        Objects.requireNonNull(search);
        for (T item : items) {
            U result = search.apply(item);
            if (result != null) {
                return result;
            }
        }
        return null;
    }

    private static <T, U> U fold(
            Iterable<T> items,
            Function<? super T, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        Objects.requireNonNull(transformer);
        Objects.requireNonNull(reducer);
        U sum = null;
        for (T item : items) {
            U result = transformer.apply(item);
            if (result != null) {
                sum = sum == null ? result : reducer.apply(sum, result);
            }
        }
        return sum;
    }

    private <U> Function<Map.Entry<K, V>, U> onEntry(
            BiFunction<? super K, ? super V, ? extends U> function) {
        Objects.requireNonNull(function);
        return entry -> function.apply(entry.getKey(), entry.getValue());
    }

    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    public <U> void forEach(
            long threshold,
            BiFunction<? super K, ? super V, ? extends U> transformer,
            Consumer<? super U> action) {
        visit(entrySet(), onEntry(transformer), action);
    }

    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> search) {
        return first(entrySet(), onEntry(search));
    }

    public <U> U reduce(
            long threshold,
            BiFunction<? super K, ? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(entrySet(), onEntry(transformer), reducer);
    }

    public int reduceToInt(
            long threshold,
            ToIntBiFunction<? super K, ? super V> transformer,
            int basis,
            IntBinaryOperator reducer) {
        Objects.requireNonNull(transformer);
        return entrySet().stream()
                .mapToInt(entry -> transformer.applyAsInt(entry.getKey(), entry.getValue()))
                .reduce(basis, reducer);
    }

    public long reduceToLong(
            long threshold,
            ToLongBiFunction<? super K, ? super V> transformer,
            long basis,
            LongBinaryOperator reducer) {
        Objects.requireNonNull(transformer);
        return entrySet().stream()
                .mapToLong(entry -> transformer.applyAsLong(entry.getKey(), entry.getValue()))
                .reduce(basis, reducer);
    }

    public double reduceToDouble(
            long threshold,
            ToDoubleBiFunction<? super K, ? super V> transformer,
            double basis,
            DoubleBinaryOperator reducer) {
        Objects.requireNonNull(transformer);
        return entrySet().stream()
                .mapToDouble(entry -> transformer.applyAsDouble(entry.getKey(), entry.getValue()))
                .reduce(basis, reducer);
    }

    public void forEachKey(long threshold, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public <U> void forEachKey(
            long threshold,
            Function<? super K, ? extends U> transformer,
            Consumer<? super U> action) {
        visit(keySet(), transformer, action);
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> search) {
        return first(keySet(), search);
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return fold(keySet(), item -> item, reducer);
    }

    public <U> U reduceKeys(
            long threshold,
            Function<? super K, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(keySet(), transformer, reducer);
    }

    public int reduceKeysToInt(
            long threshold,
            ToIntFunction<? super K> transformer,
            int basis,
            IntBinaryOperator reducer) {
        return keySet().stream().mapToInt(transformer).reduce(basis, reducer);
    }

    public long reduceKeysToLong(
            long threshold,
            ToLongFunction<? super K> transformer,
            long basis,
            LongBinaryOperator reducer) {
        return keySet().stream().mapToLong(transformer).reduce(basis, reducer);
    }

    public double reduceKeysToDouble(
            long threshold,
            ToDoubleFunction<? super K> transformer,
            double basis,
            DoubleBinaryOperator reducer) {
        return keySet().stream().mapToDouble(transformer).reduce(basis, reducer);
    }

    public void forEachValue(long threshold, Consumer<? super V> action) {
        values().forEach(action);
    }

    public <U> void forEachValue(
            long threshold,
            Function<? super V, ? extends U> transformer,
            Consumer<? super U> action) {
        visit(values(), transformer, action);
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> search) {
        return first(values(), search);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return fold(values(), item -> item, reducer);
    }

    public <U> U reduceValues(
            long threshold,
            Function<? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(values(), transformer, reducer);
    }

    public int reduceValuesToInt(
            long threshold,
            ToIntFunction<? super V> transformer,
            int basis,
            IntBinaryOperator reducer) {
        return values().stream().mapToInt(transformer).reduce(basis, reducer);
    }

    public long reduceValuesToLong(
            long threshold,
            ToLongFunction<? super V> transformer,
            long basis,
            LongBinaryOperator reducer) {
        return values().stream().mapToLong(transformer).reduce(basis, reducer);
    }

    public double reduceValuesToDouble(
            long threshold,
            ToDoubleFunction<? super V> transformer,
            double basis,
            DoubleBinaryOperator reducer) {
        return values().stream().mapToDouble(transformer).reduce(basis, reducer);
    }

    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    public <U> void forEachEntry(
            long threshold,
            Function<Map.Entry<K, V>, ? extends U> transformer,
            Consumer<? super U> action) {
        visit(entrySet(), transformer, action);
    }

    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> search) {
        return first(entrySet(), search);
    }

    public Map.Entry<K, V> reduceEntries(
            long threshold,
            BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return fold(entrySet(), item -> item, reducer);
    }

    public <U> U reduceEntries(
            long threshold,
            Function<Map.Entry<K, V>, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(entrySet(), transformer, reducer);
    }

    public int reduceEntriesToInt(
            long threshold,
            ToIntFunction<Map.Entry<K, V>> transformer,
            int basis,
            IntBinaryOperator reducer) {
        return entrySet().stream().mapToInt(transformer).reduce(basis, reducer);
    }

    public long reduceEntriesToLong(
            long threshold,
            ToLongFunction<Map.Entry<K, V>> transformer,
            long basis,
            LongBinaryOperator reducer) {
        return entrySet().stream().mapToLong(transformer).reduce(basis, reducer);
    }

    public double reduceEntriesToDouble(
            long threshold,
            ToDoubleFunction<Map.Entry<K, V>> transformer,
            double basis,
            DoubleBinaryOperator reducer) {
        return entrySet().stream().mapToDouble(transformer).reduce(basis, reducer);
    }
}
