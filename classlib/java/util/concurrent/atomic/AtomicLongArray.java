package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import takt.internal.Atomics;

/** An array of longs, each of which is read and updated atomically. */
public class AtomicLongArray implements Serializable {
    private final long[] array;

    public AtomicLongArray(int length) {
        array = new long[length];
    }

    public AtomicLongArray(long[] values) {
        array = values.clone();
    }

    private long offset(int index) {
        if (index < 0 || index >= array.length) {
            throw new ArrayIndexOutOfBoundsException(
                    "Index " + index + " out of bounds for length " + array.length);
        }
        return Atomics.ARRAY_BASE + 8L * index;
    }

    public final int length() {
        return array.length;
    }

    public final long get(int index) {
        return Atomics.getLong(array, offset(index));
    }

    public final void set(int index, long value) {
        Atomics.setLong(array, offset(index), value);
    }

    public final boolean compareAndSet(int index, long expected, long value) {
        return Atomics.compareAndSetLong(array, offset(index), expected, value);
    }

    public final long getAndSet(int index, long value) {
        while (true) {
            long old = get(index);
            if (compareAndSet(index, old, value)) {
                return old;
            }
        }
    }

    public final long getAndUpdate(int index, LongUnaryOperator update) {
        while (true) {
            long old = get(index);
            long next = update.applyAsLong(old);
            if (compareAndSet(index, old, next)) {
                return old;
            }
        }
    }

    public final long updateAndGet(int index, LongUnaryOperator update) {
        while (true) {
            long old = get(index);
            long next = update.applyAsLong(old);
            if (compareAndSet(index, old, next)) {
                return next;
            }
        }
    }

    public final long getAndAccumulate(int index, long operand, LongBinaryOperator function) {
        while (true) {
            long old = get(index);
            long next = function.applyAsLong(old, operand);
            if (compareAndSet(index, old, next)) {
                return old;
            }
        }
    }

    public final long accumulateAndGet(int index, long operand, LongBinaryOperator function) {
        while (true) {
            long old = get(index);
            long next = function.applyAsLong(old, operand);
            if (compareAndSet(index, old, next)) {
                return next;
            }
        }
    }

    public final long getAndAdd(int index, long delta) {
        return Atomics.getAndAddLong(array, offset(index), delta);
    }

    public final long getAndIncrement(int index) {
        return Atomics.getAndAddLong(array, offset(index), 1);
    }

    public final long getAndDecrement(int index) {
        return Atomics.getAndAddLong(array, offset(index), -1);
    }

    public final long incrementAndGet(int index) {
        return Atomics.getAndAddLong(array, offset(index), 1) + 1;
    }

    public final long decrementAndGet(int index) {
        return Atomics.getAndAddLong(array, offset(index), -1) - 1;
    }

    public final long addAndGet(int index, long delta) {
        return Atomics.getAndAddLong(array, offset(index), delta) + delta;
    }

    public final long compareAndExchange(int index, long expected, long value) {
        while (true) {
            long seen = get(index);
            if (seen != expected || compareAndSet(index, expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final long getPlain(int index) {
        return get(index);
    }

    public final long getOpaque(int index) {
        return get(index);
    }

    public final long getAcquire(int index) {
        return get(index);
    }

    public final void lazySet(int index, long value) {
        set(index, value);
    }

    public final void setPlain(int index, long value) {
        set(index, value);
    }

    public final void setOpaque(int index, long value) {
        set(index, value);
    }

    public final void setRelease(int index, long value) {
        set(index, value);
    }

    public final long compareAndExchangeAcquire(int index, long expected, long value) {
        return compareAndExchange(index, expected, value);
    }

    public final long compareAndExchangeRelease(int index, long expected, long value) {
        return compareAndExchange(index, expected, value);
    }

    @Deprecated(since = "9")
    public final boolean weakCompareAndSet(int index, long expected, long value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetPlain(int index, long expected, long value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetVolatile(int index, long expected, long value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetAcquire(int index, long expected, long value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetRelease(int index, long expected, long value) {
        return compareAndSet(index, expected, value);
    }

    @Override
    public String toString() {
        return Arrays.toString(array);
    }
}
