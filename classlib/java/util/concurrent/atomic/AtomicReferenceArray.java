package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import takt.internal.Atomics;

/** An array of references, each of which is read and updated atomically. */
public class AtomicReferenceArray<V> implements Serializable {
    private final Object[] array;

    public AtomicReferenceArray(int length) {
        array = new Object[length];
    }

    public AtomicReferenceArray(V[] values) {
        array = Arrays.copyOf(values, values.length, Object[].class);
    }

    private long offset(int index) {
        if (index < 0 || index >= array.length) {
            throw new ArrayIndexOutOfBoundsException(
                    "Index " + index + " out of bounds for length " + array.length);
        }
        return Atomics.ARRAY_BASE + 4L * index;
    }

    public final int length() {
        return array.length;
    }

    @SuppressWarnings("unchecked")
    public final V get(int index) {
        return (V) Atomics.getReference(array, offset(index));
    }

    public final void set(int index, V value) {
        Atomics.setReference(array, offset(index), value);
    }

    public final boolean compareAndSet(int index, V expected, V value) {
        return Atomics.compareAndSetReference(array, offset(index), expected, value);
    }

    public final V getAndSet(int index, V value) {
        while (true) {
            V old = get(index);
            if (compareAndSet(index, old, value)) {
                return old;
            }
        }
    }

    public final V getAndUpdate(int index, UnaryOperator<V> update) {
        while (true) {
            V old = get(index);
            V next = update.apply(old);
            if (compareAndSet(index, old, next)) {
                return old;
            }
        }
    }

    public final V updateAndGet(int index, UnaryOperator<V> update) {
        while (true) {
            V old = get(index);
            V next = update.apply(old);
            if (compareAndSet(index, old, next)) {
                return next;
            }
        }
    }

    public final V getAndAccumulate(int index, V operand, BinaryOperator<V> function) {
        while (true) {
            V old = get(index);
            V next = function.apply(old, operand);
            if (compareAndSet(index, old, next)) {
                return old;
            }
        }
    }

    public final V accumulateAndGet(int index, V operand, BinaryOperator<V> function) {
        while (true) {
            V old = get(index);
            V next = function.apply(old, operand);
            if (compareAndSet(index, old, next)) {
                return next;
            }
        }
    }

    public final V compareAndExchange(int index, V expected, V value) {
        while (true) {
            V seen = get(index);
            if (seen != expected || compareAndSet(index, expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final V getPlain(int index) {
        return get(index);
    }

    public final V getOpaque(int index) {
        return get(index);
    }

    public final V getAcquire(int index) {
        return get(index);
    }

    public final void lazySet(int index, V value) {
        set(index, value);
    }

    public final void setPlain(int index, V value) {
        set(index, value);
    }

    public final void setOpaque(int index, V value) {
        set(index, value);
    }

    public final void setRelease(int index, V value) {
        set(index, value);
    }

    public final V compareAndExchangeAcquire(int index, V expected, V value) {
        return compareAndExchange(index, expected, value);
    }

    public final V compareAndExchangeRelease(int index, V expected, V value) {
        return compareAndExchange(index, expected, value);
    }

    @Deprecated(since = "9")
    public final boolean weakCompareAndSet(int index, V expected, V value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetPlain(int index, V expected, V value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetVolatile(int index, V expected, V value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetAcquire(int index, V expected, V value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetRelease(int index, V expected, V value) {
        return compareAndSet(index, expected, value);
    }

    @Override
    public String toString() {
        return Arrays.toString(array);
    }
}
