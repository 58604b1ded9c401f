package java.util.concurrent.atomic;

import java.io.Serializable;
import takt.internal.Atomics;

/** A boolean that is read and updated atomically. */
public class AtomicBoolean implements Serializable {
    private static final long VALUE = Atomics.fieldOffset(AtomicBoolean.class, "value");

    private volatile int value;

    public AtomicBoolean() {}

    public AtomicBoolean(boolean value) {
        set(value);
    }

    public final boolean get() {
        return value != 0;
    }

    public final void set(boolean value) {
        this.value = value ? 1 : 0;
    }

    public final boolean compareAndSet(boolean expected, boolean value) {
        return Atomics.compareAndSetInt(this, VALUE, expected ? 1 : 0, value ? 1 : 0);
    }

    public final boolean getAndSet(boolean value) {
        while (true) {
            boolean old = get();
            if (compareAndSet(old, value)) {
                return old;
            }
        }
    }

    public final boolean compareAndExchange(boolean expected, boolean value) {
        while (true) {
            boolean seen = get();
            if (seen != expected || compareAndSet(expected, value)) {
                return seen;
            }
        }
    }

    // Every weaker access mode is served by the sequentially consistent one.

    public final boolean getPlain() {
        return get();
    }

    public final boolean getOpaque() {
        return get();
    }

    public final boolean getAcquire() {
        return get();
    }

    public final void lazySet(boolean value) {
        set(value);
    }

    public final void setPlain(boolean value) {
        set(value);
    }

    public final void setOpaque(boolean value) {
        set(value);
    }

    public final void setRelease(boolean value) {
        set(value);
    }

    public final boolean compareAndExchangeAcquire(boolean expected, boolean value) {
        return compareAndExchange(expected, value);
    }

    public final boolean compareAndExchangeRelease(boolean expected, boolean value) {
        return compareAndExchange(expected, value);
    }

    @Deprecated(since = "9")
    public boolean weakCompareAndSet(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public boolean weakCompareAndSetPlain(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
