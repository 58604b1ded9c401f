package java.util.concurrent.atomic;

import java.io.Serializable;

/** A sum that threads add to. It is one atomic word, so adding never allocates. */
public class LongAdder extends Number implements Serializable {
    private final AtomicLong total = new AtomicLong();

    public LongAdder() {}

    public void add(long amount) {
        total.getAndAdd(amount);
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
    }

    public long sum() {
        return total.get();
    }

    public void reset() {
        total.set(0);
    }

    public long sumThenReset() {
        return total.getAndSet(0);
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return sum();
    }

    @Override
    public float floatValue() {
        return sum();
    }

    @Override
    public double doubleValue() {
        return sum();
    }

    @Override
    public String toString() {
        return String.valueOf(sum());
    }
}
