package java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import takt.internal.Atomics;
import takt.internal.VM;

/** Updates a volatile long field of any object of one class atomically. */
public abstract class AtomicLongFieldUpdater<T> {
    private static final class Direct<T> extends AtomicLongFieldUpdater<T> {
        private final VolatileField field;

        Direct(VolatileField field) {
            this.field = field;
        }

        @Override
        public long get(T object) {
            return Atomics.getLong(field.check(object), field.offset);
        }

        @Override
        public void set(T object, long value) {
            Atomics.setLong(field.check(object), field.offset, value);
        }

        @Override
        public void lazySet(T object, long value) {
            set(object, value);
        }

        @Override
        public boolean compareAndSet(T object, long expected, long value) {
            return Atomics.compareAndSetLong(
                    field.check(object), field.offset, expected, value);
        }

        @Override
        public boolean weakCompareAndSet(T object, long expected, long value) {
            return compareAndSet(object, expected, value);
        }
    }

    protected AtomicLongFieldUpdater() {}

    public static <U> AtomicLongFieldUpdater<U> newUpdater(Class<U> owner, String name) {
        return new Direct<>(new VolatileField(owner, name, long.class, false, VM.callerClass(1)));
    }

    public abstract long get(T object);

    public abstract void set(T object, long value);

    public abstract void lazySet(T object, long value);

    public abstract boolean compareAndSet(T object, long expected, long value);

    public abstract boolean weakCompareAndSet(T object, long expected, long value);

    public long getAndAdd(T object, long delta) {
        while (true) {
            long old = get(object);
            if (compareAndSet(object, old, old + delta)) {
                return old;
            }
        }
    }

    public long getAndSet(T object, long value) {
        while (true) {
            long old = get(object);
            if (compareAndSet(object, old, value)) {
                return old;
            }
        }
    }

    public long getAndUpdate(T object, LongUnaryOperator update) {
        while (true) {
            long old = get(object);
            long next = update.applyAsLong(old);
            if (compareAndSet(object, old, next)) {
                return old;
            }
        }
    }

    public long updateAndGet(T object, LongUnaryOperator update) {
        while (true) {
            long old = get(object);
            long next = update.applyAsLong(old);
            if (compareAndSet(object, old, next)) {
                return next;
            }
        }
    }

    public long getAndAccumulate(T object, long operand, LongBinaryOperator function) {
        while (true) {
            long old = get(object);
            long next = function.applyAsLong(old, operand);
            if (compareAndSet(object, old, next)) {
                return old;
            }
        }
    }

    public long accumulateAndGet(T object, long operand, LongBinaryOperator function) {
        while (true) {
            long old = get(object);
            long next = function.applyAsLong(old, operand);
            if (compareAndSet(object, old, next)) {
                return next;
            }
        }
    }

    public long getAndIncrement(T object) {
        return getAndAdd(object, 1);
    }

    public long getAndDecrement(T object) {
        return getAndAdd(object, -1);
    }

    public long incrementAndGet(T object) {
        return getAndAdd(object, 1) + 1;
    }

    public long decrementAndGet(T object) {
        return getAndAdd(object, -1) - 1;
    }

    public long addAndGet(T object, long delta) {
        return getAndAdd(object, delta) + delta;
    }
}
