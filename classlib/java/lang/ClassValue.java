package java.lang;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A value computed once for each class. Classes are never unloaded, so a plain map serves. */
public abstract class ClassValue<T> {
    private final Map<Class<?>, T> values = new HashMap<>();

    protected ClassValue() {}

    protected abstract T computeValue(Class<?> type);

    public T get(Class<?> type) {
        Objects.requireNonNull(type);
        synchronized (values) {
            T known = values.get(type);
            if (known != null || values.containsKey(type)) {
                return known;
            }
        }
        // Several threads may compute at once; they all return the first result.
        T computed = computeValue(type);
        synchronized (values) {
            if (!values.containsKey(type)) {
                values.put(type, computed);
            }
            return values.get(type);
        }
    }

    public void remove(Class<?> type) {
        Objects.requireNonNull(type);
        synchronized (values) {
            values.remove(type);
        }
    }
}
