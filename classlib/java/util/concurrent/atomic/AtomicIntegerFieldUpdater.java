package java.util.concurrent.atomic;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import takt.internal.Atomics;
import takt.internal.VM;

/** Updates a volatile int field of any object of one class atomically. */
public abstract class AtomicIntegerFieldUpdater<T> {
    private static final class Direct<T> extends AtomicIntegerFieldUpdater<T> {
        private final VolatileField field;

        Direct(VolatileField field) {
            this.field = field;
        }

        @Override
        public int get(T object) {
            return Atomics.getInt(field.check(object), field.offset);
        }

        @Override
        public void set(T object, int value) {
            Atomics.setInt(field.check(object), field.offset, value);
        }

        @Override
        public void lazySet(T object, int value) {
            set(object, value);
        }

        @Override
        public boolean compareAndSet(T object, int expected, int value) {
            return Atomics.compareAndSetInt(
                    field.check(object), field.offset, expected, value);
        }

        @Override
        public boolean weakCompareAndSet(T object, int expected, int value) {
            return compareAndSet(object, expected, value);
        }
    }

    protected AtomicIntegerFieldUpdater() {}

    public static <U> AtomicIntegerFieldUpdater<U> newUpdater(Class<U> owner, String name) {
        return new Direct<>(new VolatileField(owner, name, int.class, false, VM.callerClass(1)));
    }

    public abstract int get(T object);

    public abstract void set(T object, int value);

    public abstract void lazySet(T object, int value);

    public abstract boolean compareAndSet(T object, int expected, int value);

    public abstract boolean weakCompareAndSet(T object, int expected, int value);

    public int getAndAdd(T object, int delta) {
        while (true) {
            int old = get(object);
            if (compareAndSet(object, old, old + delta)) {
                return old;
            }
        }
    }

    public int getAndSet(T object, int value) {
        while (true) {
            int old = get(object);
            if (compareAndSet(object, old, value)) {
                return old;
            }
        }
    }

    public int getAndUpdate(T object, IntUnaryOperator update) {
        while (true) {
            int old = get(object);
            int next = update.applyAsInt(old);
            if (compareAndSet(object, old, next)) {
                return old;
            }
        }
    }

    public int updateAndGet(T object, IntUnaryOperator update) {
        while (true) {
            int old = get(object);
            int next = update.applyAsInt(old);
            if (compareAndSet(object, old, next)) {
                return next;
            }
        }
    }

    public int getAndAccumulate(T object, int operand, IntBinaryOperator function) {
        while (true) {
            int old = get(object);
            int next = function.applyAsInt(old, operand);
            if (compareAndSet(object, old, next)) {
                return old;
            }
        }
    }

    public int accumulateAndGet(T object, int operand, IntBinaryOperator function) {
        while (true) {
            int old = get(object);
            int next = function.applyAsInt(old, operand);
            if (compareAndSet(object, old, next)) {
                return next;
            }
        }
    }

    public int getAndIncrement(T object) {
        return getAndAdd(object, 1);
    }

    public int getAndDecrement(T object) {
        return getAndAdd(object, -1);
    }

    public int incrementAndGet(T object) {
        return getAndAdd(object, 1) + 1;
    }

    public int decrementAndGet(T object) {
        return getAndAdd(object, -1) - 1;
    }

    public int addAndGet(T object, int delta) {
        return getAndAdd(object, delta) + delta;
    }
}
