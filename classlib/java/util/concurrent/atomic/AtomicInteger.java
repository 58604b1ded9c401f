package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import takt.internal.Atomics;

/** An int that is read and updated atomically. */
public class AtomicInteger extends Number implements Serializable {
    private static final long VALUE = Atomics.fieldOffset(AtomicInteger.class, "value");

    private volatile int value;

    public AtomicInteger() {}

    public AtomicInteger(int value) {
        this.value = value;
    }

    public final int get() {
        return value;
    }

    public final void set(int value) {
        this.value = value;
    }

    public final boolean compareAndSet(int expected, int value) {
        return Atomics.compareAndSetInt(this, VALUE, expected, value);
    }

    public final int getAndSet(int value) {
        while (true) {
            int old = get();
            if (compareAndSet(old, value)) {
                return old;
            }
        }
    }

    public final int getAndUpdate(IntUnaryOperator update) {
        while (true) {
            int old = get();
            int next = update.applyAsInt(old);
            if (compareAndSet(old, next)) {
                return old;
            }
        }
    }

    public final int updateAndGet(IntUnaryOperator update) {
        while (true) {
            int old = get();
            int next = update.applyAsInt(old);
            if (compareAndSet(old, next)) {
                return next;
            }
        }
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator function) {
        while (true) {
            int old = get();
            int next = function.applyAsInt(old, operand);
            if (compareAndSet(old, next)) {
                return old;
            }
        }
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator function) {
        while (true) {
            int old = get();
            int next = function.applyAsInt(old, operand);
            if (compareAndSet(old, next)) {
                return next;
            }
        }
    }

    public final int getAndAdd(int delta) {
        return Atomics.getAndAddInt(this, VALUE, delta);
    }

    public final int getAndIncrement() {
        return Atomics.getAndAddInt(this, VALUE, 1);
    }

    public final int getAndDecrement() {
        return Atomics.getAndAddInt(this, VALUE, -1);
    }

    public final int incrementAndGet() {
        return Atomics.getAndAddInt(this, VALUE, 1) + 1;
    }

    public final int decrementAndGet() {
        return Atomics.getAndAddInt(this, VALUE, -1) - 1;
    }

    public final int addAndGet(int delta) {
        return Atomics.getAndAddInt(this, VALUE, delta) + delta;
    }

    public final int compareAndExchange(int expected, int value) {
        while (true) {
            int seen = get();
            if (seen != expected || compareAndSet(expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final int getPlain() {
        return get();
    }

    public final int getOpaque() {
        return get();
    }

    public final int getAcquire() {
        return get();
    }

    public final void lazySet(int value) {
        set(value);
    }

    public final void setPlain(int value) {
        set(value);
    }

    public final void setOpaque(int value) {
        set(value);
    }

    public final void setRelease(int value) {
        set(value);
    }

    public final int compareAndExchangeAcquire(int expected, int value) {
        return compareAndExchange(expected, value);
    }

    public final int compareAndExchangeRelease(int expected, int value) {
        return compareAndExchange(expected, value);
    }

    @Deprecated(since = "9")
    public final boolean weakCompareAndSet(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetPlain(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(int expected, int value) {
        return compareAndSet(expected, value);
    }

    @Override
    public int intValue() {
        return value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
