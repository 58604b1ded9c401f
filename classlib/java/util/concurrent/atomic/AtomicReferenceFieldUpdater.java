package java.util.concurrent.atomic;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import takt.internal.Atomics;
import takt.internal.VM;

/** Updates a volatile reference field of any object of one class atomically. */
public abstract class AtomicReferenceFieldUpdater<T, V> {
    private static final class Direct<T, V> extends AtomicReferenceFieldUpdater<T, V> {
        private final VolatileField field;

        Direct(VolatileField field) {
            this.field = field;
        }

        @Override
        @SuppressWarnings("unchecked")
        public V get(T object) {
            return (V) Atomics.getReference(field.check(object), field.offset);
        }

        @Override
        public void set(T object, V value) {
            Atomics.setReference(field.check(object), field.offset, field.checkValue(value));
        }

        @Override
        public void lazySet(T object, V value) {
            set(object, value);
        }

        @Override
        public boolean compareAndSet(T object, V expected, V value) {
            return Atomics.compareAndSetReference(
                    field.check(object), field.offset, expected, field.checkValue(value));
        }

        @Override
        public boolean weakCompareAndSet(T object, V expected, V value) {
            return compareAndSet(object, expected, value);
        }
    }

    protected AtomicReferenceFieldUpdater() {}

    public static <U, W> AtomicReferenceFieldUpdater<U, W> newUpdater(
            Class<U> owner, Class<W> type, String name) {
        return new Direct<>(new VolatileField(owner, name, type, true, VM.callerClass(1)));
    }

    public abstract V get(T object);

    public abstract void set(T object, V value);

    public abstract void lazySet(T object, V value);

    public abstract boolean compareAndSet(T object, V expected, V value);

    public abstract boolean weakCompareAndSet(T object, V expected, V value);

    public V getAndSet(T object, V value) {
        while (true) {
            V old = get(object);
            if (compareAndSet(object, old, value)) {
                return old;
            }
        }
    }

    public V getAndUpdate(T object, UnaryOperator<V> update) {
        while (true) {
            V old = get(object);
            V next = update.apply(old);
            if (compareAndSet(object, old, next)) {
                return old;
            }
        }
    }

    public V updateAndGet(T object, UnaryOperator<V> update) {
        while (true) {
            V old = get(object);
            V next = update.apply(old);
            if (compareAndSet(object, old, next)) {
                return next;
            }
        }
    }

    public V getAndAccumulate(T object, V operand, BinaryOperator<V> function) {
        while (true) {
            V old = get(object);
            V next = function.apply(old, operand);
            if (compareAndSet(object, old, next)) {
                return old;
            }
        }
    }

    public V accumulateAndGet(T object, V operand, BinaryOperator<V> function) {
        while (true) {
            V old = get(object);
            V next = function.apply(old, operand);
            if (compareAndSet(object, old, next)) {
                return next;
            }
        }
    }
}
