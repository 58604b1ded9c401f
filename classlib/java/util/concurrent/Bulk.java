package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import takt.internal.VM;

/**
 * Bulk operations of concurrent collections. Each first decides what to do, which may be denied,
 * and then does it in a step that needs no room in the collection and is never denied.
 */
final class Bulk {
    static final int QUEUE_TRAITS =
            Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.CONCURRENT;

    private Bulk() {}

    static void checkOther(Collection<?> other, Collection<?> self) {
        if (Objects.requireNonNull(other) == self) {
            throw new IllegalArgumentException();
        }
    }

    /** A copy of what is to be added to {@code self}, which takes no nulls. */
    static <E> List<E> copyToAdd(Collection<? extends E> elements, Collection<?> self) {
        checkOther(elements, self);
        List<E> copy = new ArrayList<>(elements);
        if (copy.contains(null)) {
            throw new NullPointerException();
        }
        return copy;
    }

    /** Passes the chosen items to {@code remover}; returns whether it removed any. */
    static <T> boolean removeIf(
            Iterable<T> items, Predicate<? super T> chosen, Predicate<? super T> remover) {
        Objects.requireNonNull(chosen);
        List<T> doomed = new ArrayList<>();
        for (T item : items) {
            if (chosen.test(item)) {
                doomed.add(item);
            }
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            boolean changed = false;
            for (int i = 0; i < doomed.size(); i++) {
                changed |= remover.test(doomed.get(i));
            }
            return changed;
        } finally {
            VM.swapRegion(region);
        }
    }

    /** The map's entries must be snapshots. */
    static <K, V> void replaceAll(
            ConcurrentMap<K, V> map, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        List<Map.Entry<K, V>> entries = new ArrayList<>(map.entrySet());
        List<V> values = new ArrayList<>(entries.size());
        for (Map.Entry<K, V> entry : entries) {
            values.add(Objects.requireNonNull(function.apply(entry.getKey(), entry.getValue())));
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            for (int i = 0; i < entries.size(); i++) {
                K key = entries.get(i).getKey();
                V old = entries.get(i).getValue();
                V value = values.get(i);
                while (!map.replace(key, old, value) && (old = map.get(key)) != null) {
                    value = function.apply(key, old);
                }
            }
        } finally {
            VM.swapRegion(region);
        }
    }
}
