package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import takt.internal.Atomics;

/** An array of ints, each of which is read and updated atomically. */
public class AtomicIntegerArray implements Serializable {
    private final int[] array;

    public AtomicIntegerArray(int length) {
        array = new int[length];
    }

    public AtomicIntegerArray(int[] values) {
        array = values.clone();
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

    public final int get(int index) {
        return Atomics.getInt(array, offset(index));
    }

    public final void set(int index, int value) {
        Atomics.setInt(array, offset(index), value);
    }

    public final boolean compareAndSet(int index, int expected, int value) {
        return Atomics.compareAndSetInt(array, offset(index), expected, value);
    }

    public final int getAndSet(int index, int value) {
        while (true) {
            int old = get(index);
            if (compareAndSet(index, old, value)) {
                return old;
            }
        }
    }

    public final int getAndUpdate(int index, IntUnaryOperator update) {
        while (true) {
            int old = get(index);
            int next = update.applyAsInt(old);
            if (compareAndSet(index, old, next)) {
                return old;
            }
        }
    }

    public final int updateAndGet(int index, IntUnaryOperator update) {
        while (true) {
            int old = get(index);
            int next = update.applyAsInt(old);
            if (compareAndSet(index, old, next)) {
                return next;
            }
        }
    }

    public final int getAndAccumulate(int index, int operand, IntBinaryOperator function) {
        while (true) {
            int old = get(index);
            int next = function.applyAsInt(old, operand);
            if (compareAndSet(index, old, next)) {
                return old;
            }
        }
    }

    public final int accumulateAndGet(int index, int operand, IntBinaryOperator function) {
        while (true) {
            int old = get(index);
            int next = function.applyAsInt(old, operand);
            if (compareAndSet(index, old, next)) {
                return next;
            }
        }
    }

    public final int getAndAdd(int index, int delta) {
        return Atomics.getAndAddInt(array, offset(index), delta);
    }

    public final int getAndIncrement(int index) {
        return Atomics.getAndAddInt(array, offset(index), 1);
    }

    public final int getAndDecrement(int index) {
        return Atomics.getAndAddInt(array, offset(index), -1);
    }

    public final int incrementAndGet(int index) {
        return Atomics.getAndAddInt(array, offset(index), 1) + 1;
    }

    public final int decrementAndGet(int index) {
        return Atomics.getAndAddInt(array, offset(index), -1) - 1;
    }

    public final int addAndGet(int index, int delta) {
        return Atomics.getAndAddInt(array, offset(index), delta) + delta;
    }

    public final int compareAndExchange(int index, int expected, int value) {
        while (true) {
            int seen = get(index);
            if (seen != expected || compareAndSet(index, expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final int getPlain(int index) {
        return get(index);
    }

    public final int getOpaque(int index) {
        return get(index);
    }

    public final int getAcquire(int index) {
        return get(index);
    }

    public final void lazySet(int index, int value) {
        set(index, value);
    }

    public final void setPlain(int index, int value) {
        set(index, value);
    }

    public final void setOpaque(int index, int value) {
        set(index, value);
    }

    public final void setRelease(int index, int value) {
        set(index, value);
    }

    public final int compareAndExchangeAcquire(int index, int expected, int value) {
        return compareAndExchange(index, expected, value);
    }

    public final int compareAndExchangeRelease(int index, int expected, int value) {
        return compareAndExchange(index, expected, value);
    }

    @Deprecated(since = "9")
    public final boolean weakCompareAndSet(int index, int expected, int value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetPlain(int index, int expected, int value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetVolatile(int index, int expected, int value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetAcquire(int index, int expected, int value) {
        return compareAndSet(index, expected, value);
    }

    public final boolean weakCompareAndSetRelease(int index, int expected, int value) {
        return compareAndSet(index, expected, value);
    }

    @Override
    public String toString() {
        return Arrays.toString(array);
    }
}
