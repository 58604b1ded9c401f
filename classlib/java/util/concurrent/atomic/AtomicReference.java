package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import takt.internal.Atomics;

/** A reference that is read and updated atomically. */
public class AtomicReference<V> implements Serializable {
    private static final long VALUE = Atomics.fieldOffset(AtomicReference.class, "value");

    private volatile V value;

    public AtomicReference() {}

    public AtomicReference(V value) {
        this.value = value;
    }

    public final V get() {
        return value;
    }

    public final void set(V value) {
        this.value = value;
    }

    public final boolean compareAndSet(V expected, V value) {
        return Atomics.compareAndSetReference(this, VALUE, expected, value);
    }

    public final V getAndSet(V value) {
        while (true) {
            V old = get();
            if (compareAndSet(old, value)) {
                return old;
            }
        }
    }

    public final V getAndUpdate(UnaryOperator<V> update) {
        while (true) {
            V old = get();
            V next = update.apply(old);
            if (compareAndSet(old, next)) {
                return old;
            }
        }
    }

    public final V updateAndGet(UnaryOperator<V> update) {
        while (true) {
            V old = get();
            V next = update.apply(old);
            if (compareAndSet(old, next)) {
                return next;
            }
        }
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> function) {
        while (true) {
            V old = get();
            V next = function.apply(old, operand);
            if (compareAndSet(old, next)) {
                return old;
            }
        }
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> function) {
        while (true) {
            V old = get();
            V next = function.apply(old, operand);
            if (compareAndSet(old, next)) {
                return next;
            }
        }
    }

    public final V compareAndExchange(V expected, V value) {
        while (true) {
            V seen = get();
            if (seen != expected || compareAndSet(expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final V getPlain() {
        return get();
    }

    public final V getOpaque() {
        return get();
    }

    public final V getAcquire() {
        return get();
    }

    public final void lazySet(V value) {
        set(value);
    }

    public final void setPlain(V value) {
        set(value);
    }

    public final void setOpaque(V value) {
        set(value);
    }

    public final void setRelease(V value) {
        set(value);
    }

    public final V compareAndExchangeAcquire(V expected, V value) {
        return compareAndExchange(expected, value);
    }

    public final V compareAndExchangeRelease(V expected, V value) {
        return compareAndExchange(expected, value);
    }

    @Deprecated(since = "9")
    public final boolean weakCompareAndSet(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetPlain(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(V expected, V value) {
        return compareAndSet(expected, value);
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
