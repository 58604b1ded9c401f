package javax.realtime;

import takt.internal.Areas;

/** Adds up what objects take in a memory area. What they refer to is not included. */
public final class SizeEstimator {
    private long bytes;

    public SizeEstimator() {}

    public void reserve(Class<?> type, int number) {
        add(Areas.instanceBytes(Arguments.required(type, "class")), number);
    }

    public void reserve(SizeEstimator estimator) {
        reserve(estimator, 1);
    }

    public void reserve(SizeEstimator estimator, int number) {
        add(Arguments.required(estimator, "estimator").bytes, number);
    }

    /** An array of references. */
    public void reserveArray(int length) {
        reserveArray(length, Object.class);
    }

    public void reserveArray(int length, Class<?> component) {
        Arguments.notNegative(length, "length");
        if (Arguments.required(component, "class") == void.class) {
            throw new IllegalArgumentException("there are no arrays of void");
        }
        add(Areas.arrayBytes(component, length), 1);
    }

    private void add(long each, int number) {
        bytes = Math.addExact(
                bytes, Math.multiplyExact(each, Arguments.notNegative(number, "number")));
    }

    public long getEstimate() {
        return bytes;
    }
}
