package java.util;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import takt.internal.VM;

/**
 * Bulk changes to any collection or map that a denial leaves undone. Outside non-critical regions
 * nothing is ever denied, so each is a plain loop there. Inside one, additions keep a log by which
 * they are taken back, and the other changes work out their whole result before they begin.
 */
final class Bulk {
    private Bulk() {}

    static boolean isDeniable() {
        int region = VM.swapRegion(VM.CRITICAL);
        VM.swapRegion(region);
        return region != VM.CRITICAL;
    }

    /**
     * Runs a step that must not stop half-way, and that keeps no memory beyond what it is given.
     */
    static void complete(Runnable step) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            step.run();
        } finally {
            VM.swapRegion(region);
        }
    }

    /** Runs {@code work}. If it is denied, runs {@code undo} and then the checkpoint, if any. */
    static void attempt(Runnable work, Runnable undo, Runnable checkpoint) {
        try {
            work.run();
        } catch (Throwable failure) {
            if (VM.isDenial(failure)) {
                try {
                    complete(undo);
                } catch (UnsupportedOperationException cannotUndo) {
                    // A program's own add-only collection keeps what it got.
                    throw failure;
                }
                if (checkpoint != null) {
                    complete(checkpoint);
                }
            }
            throw failure;
        }
    }

    static <E> boolean addAll(AbstractCollection<E> target, Collection<? extends E> source) {
        if (!isDeniable()) {
            boolean changed = false;
            for (E element : source) {
                changed |= target.add(element);
            }
            return changed;
        }
        int count = source.size();
        ArrayList<E> added = new ArrayList<>(count);
        Runnable work = () -> {
            for (E element : source) {
                added.ensureCapacity(added.size() + 1);
                if (target.add(element)) {
                    added.add(element);
                }
            }
        };
        Runnable undo = () -> {
            for (int i = added.size() - 1; i >= 0; i--) {
                takeBack(target, added.get(i));
            }
        };
        attempt(work, undo, target.checkpoint(count));
        return !added.isEmpty();
    }

    private static void takeBack(Collection<?> target, Object lastAdded) {
        if (target instanceof List<?> list && !(target instanceof Set)) {
            list.remove(list.size() - 1);
        } else if (target instanceof Deque<?> deque) {
            deque.removeLastOccurrence(lastAdded);
        } else {
            target.remove(lastAdded);
        }
    }

    static <E> boolean insertAll(
            AbstractList<E> target, int index, Collection<? extends E> source) {
        int before = target.size();
        Runnable work = () -> {
            if (target instanceof AbstractSequentialList) {
                ListIterator<E> cursor = target.listIterator(index);
                for (E element : source) {
                    cursor.add(element);
                }
            } else {
                int at = index;
                for (E element : source) {
                    target.add(at++, element);
                }
            }
        };
        attempt(work, () -> target.removeRange(index, index + target.size() - before),
                target.checkpoint(0));
        return target.size() != before;
    }

    /** {@code store} is the map that really holds the target's entries, often the target itself. */
    static <K, V> void putAll(
            Map<K, V> target, Map<? extends K, ? extends V> source, AbstractMap<K, V> store) {
        if (!isDeniable()) {
            for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
                target.put(entry.getKey(), entry.getValue());
            }
            return;
        }
        int count = source.size();
        ArrayList<Runnable> log = new ArrayList<>(count);
        Runnable work = () -> {
            for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
                K key = entry.getKey();
                V old = target.get(key);
                boolean present = old != null || target.containsKey(key);
                log.add(present ? () -> target.put(key, old) : () -> target.remove(key));
                target.put(key, entry.getValue());
            }
        };
        Runnable undo = () -> {
            for (int i = log.size() - 1; i >= 0; i--) {
                log.get(i).run();
            }
        };
        attempt(work, undo, store.checkpoint(count));
    }

    static <E> boolean removeIf(Collection<E> target, Predicate<? super E> filter) {
        if (!isDeniable()) {
            boolean changed = false;
            for (Iterator<E> cursor = target.iterator(); cursor.hasNext();) {
                if (filter.test(cursor.next())) {
                    cursor.remove();
                    changed = true;
                }
            }
            return changed;
        }
        BitSet positions = new BitSet();
        ArrayList<E> doomed = new ArrayList<>();
        int position = 0;
        for (E element : target) {
            if (filter.test(element)) {
                positions.set(position);
                doomed.add(element);
            }
            position++;
        }
        if (doomed.isEmpty()) {
            return false;
        }
        complete(() -> removeAt(target, positions, doomed));
        return true;
    }

    /** Weak and concurrent collections may have shifted since; then what is left goes by value. */
    private static <E> void removeAt(Collection<E> target, BitSet positions, List<E> doomed) {
        Iterator<E> cursor = target.iterator();
        int removed = 0;
        for (int position = 0; removed < doomed.size() && cursor.hasNext(); position++) {
            E element = cursor.next();
            if (positions.get(position)) {
                if (!Objects.equals(element, doomed.get(removed))) {
                    break;
                }
                cursor.remove();
                removed++;
            }
        }
        while (removed < doomed.size()) {
            target.remove(doomed.get(removed++));
        }
    }

    @SuppressWarnings("unchecked")
    static <E> void replaceAll(List<E> target, UnaryOperator<E> operator) {
        if (!isDeniable()) {
            for (ListIterator<E> cursor = target.listIterator(); cursor.hasNext();) {
                cursor.set(operator.apply(cursor.next()));
            }
            return;
        }
        Object[] results = target.toArray();
        for (int i = 0; i < results.length; i++) {
            results[i] = operator.apply((E) results[i]);
        }
        overwrite(target, results);
    }

    /** Sets the first elements of a list. */
    @SuppressWarnings("unchecked")
    static <E> void overwrite(List<E> target, Object[] elements) {
        ListIterator<E> cursor = target instanceof RandomAccess ? null : target.listIterator();
        complete(() -> {
            for (int i = 0; i < elements.length; i++) {
                if (cursor == null) {
                    target.set(i, (E) elements[i]);
                } else {
                    cursor.next();
                    cursor.set((E) elements[i]);
                }
            }
        });
    }

    static <K, V> void replaceValues(
            Map<K, V> target, BiFunction<? super K, ? super V, ? extends V> function) {
        if (!isDeniable()) {
            for (Map.Entry<K, V> entry : target.entrySet()) {
                entry.setValue(function.apply(entry.getKey(), entry.getValue()));
            }
            return;
        }
        ArrayList<Map.Entry<K, V>> entries = new ArrayList<>(target.entrySet());
        ArrayList<V> results = new ArrayList<>(entries.size());
        for (Map.Entry<K, V> entry : entries) {
            results.add(function.apply(entry.getKey(), entry.getValue()));
        }
        complete(() -> {
            for (int i = 0; i < entries.size(); i++) {
                entries.get(i).setValue(results.get(i));
            }
        });
    }
}
