package java.lang;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A value computed once for each class. Classes are never unloaded, so a plain map serves. */
public abstract class ClassValue<T> {
    /** Holds a value, or an Attempt while it is being computed. */
    private final Map<Class<?>, Object> values = new HashMap<>();

    private static final class Attempt {}

    protected ClassValue() {}

    protected abstract T computeValue(Class<?> type);

    @SuppressWarnings("unchecked")
    public T get(Class<?> type) {
        Objects.requireNonNull(type);
        while (true) {
            Object known;
            synchronized (values) {
                known = values.get(type);
                if (known == null && !values.containsKey(type)) {
                    known = new Attempt();
                    values.put(type, known);
                }
            }
            if (!(known instanceof Attempt)) {
                return (T) known;
            }
            T computed = computeValue(type);
            synchronized (values) {
                // This fails if another thread was first, or if a removal made the result stale.
                if (values.replace(type, known, computed)) {
                    return computed;
                }
            }
        }
    }

    public void remove(Class<?> type) {
        Objects.requireNonNull(type);
        synchronized (values) {
            values.remove(type);
        }
    }
}
