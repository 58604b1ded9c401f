package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import takt.internal.Atomics;

/** A long that is read and updated atomically. */
public class AtomicLong extends Number implements Serializable {
    private static final long VALUE = Atomics.fieldOffset(AtomicLong.class, "value");

    private volatile long value;

    public AtomicLong() {}

    public AtomicLong(long value) {
        this.value = value;
    }

    public final long get() {
        return value;
    }

    public final void set(long value) {
        this.value = value;
    }

    public final boolean compareAndSet(long expected, long value) {
        return Atomics.compareAndSetLong(this, VALUE, expected, value);
    }

    public final long getAndSet(long value) {
        while (true) {
            long old = get();
            if (compareAndSet(old, value)) {
                return old;
            }
        }
    }

    public final long getAndUpdate(LongUnaryOperator update) {
        while (true) {
            long old = get();
            long next = update.applyAsLong(old);
            if (compareAndSet(old, next)) {
                return old;
            }
        }
    }

    public final long updateAndGet(LongUnaryOperator update) {
        while (true) {
            long old = get();
            long next = update.applyAsLong(old);
            if (compareAndSet(old, next)) {
                return next;
            }
        }
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator function) {
        while (true) {
            long old = get();
            long next = function.applyAsLong(old, operand);
            if (compareAndSet(old, next)) {
                return old;
            }
        }
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator function) {
        while (true) {
            long old = get();
            long next = function.applyAsLong(old, operand);
            if (compareAndSet(old, next)) {
                return next;
            }
        }
    }

    public final long getAndAdd(long delta) {
        return Atomics.getAndAddLong(this, VALUE, delta);
    }

    public final long getAndIncrement() {
        return Atomics.getAndAddLong(this, VALUE, 1);
    }

    public final long getAndDecrement() {
        return Atomics.getAndAddLong(this, VALUE, -1);
    }

    public final long incrementAndGet() {
        return Atomics.getAndAddLong(this, VALUE, 1) + 1;
    }

    public final long decrementAndGet() {
        return Atomics.getAndAddLong(this, VALUE, -1) - 1;
    }

    public final long addAndGet(long delta) {
        return Atomics.getAndAddLong(this, VALUE, delta) + delta;
    }

    public final long compareAndExchange(long expected, long value) {
        while (true) {
            long seen = get();
            if (seen != expected || compareAndSet(expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final long getPlain() {
        return get();
    }

    public final long getOpaque() {
        return get();
    }

    public final long getAcquire() {
        return get();
    }

    public final void lazySet(long value) {
        set(value);
    }

    public final void setPlain(long value) {
        set(value);
    }

    public final void setOpaque(long value) {
        set(value);
    }

    public final void setRelease(long value) {
        set(value);
    }

    public final long compareAndExchangeAcquire(long expected, long value) {
        return compareAndExchange(expected, value);
    }

    public final long compareAndExchangeRelease(long expected, long value) {
        return compareAndExchange(expected, value);
    }

    @Deprecated(since = "9")
    public final boolean weakCompareAndSet(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetPlain(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(long expected, long value) {
        return compareAndSet(expected, value);
    }

    @Override
    public int intValue() {
        return (int) value;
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
