package java.util.concurrent;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A map with atomic conditional updates. The defaults retry those until one succeeds. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    @Override
    V putIfAbsent(K key, V value);

    @Override
    boolean remove(Object key, Object value);

    @Override
    boolean replace(K key, V oldValue, V newValue);

    @Override
    V replace(K key, V value);

    @Override
    default V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    @Override
    default void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        for (Map.Entry<K, V> entry : entrySet()) {
            action.accept(entry.getKey(), entry.getValue());
        }
    }

    @Override
    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Bulk.replaceAll(this, function);
    }

    @Override
    default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V value = get(key);
        if (value != null) {
            return value;
        }
        value = function.apply(key);
        V rival = value == null ? null : putIfAbsent(key, value);
        return rival != null ? rival : value;
    }

    @Override
    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return retry(key, old -> old == null ? null : function.apply(key, old));
    }

    @Override
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return retry(key, old -> function.apply(key, old));
    }

    @Override
    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return retry(key, old -> old == null ? value : function.apply(old, value));
    }

    private V retry(K key, Function<V, V> update) {
        while (true) {
            V old = get(key);
            V value = update.apply(old);
            boolean done;
            if (value == null) {
                done = old == null || remove(key, old);
            } else {
                done = old == null ? putIfAbsent(key, value) == null : replace(key, old, value);
            }
            if (done) {
                return value;
            }
        }
    }
}
