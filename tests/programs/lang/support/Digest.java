/** Folds many results into one line, without allocating. All NaNs count as one. */
final class Digest {
    private long hash;
    private int count;

    Digest add(long value) {
        hash = (hash ^ value ^ hash >>> 29) * 0x9E3779B97F4A7C15L + 1;
        count++;
        return this;
    }

    Digest add(boolean value) {
        return add(value ? 1 : 0);
    }

    Digest add(float value) {
        return add(Float.floatToIntBits(value));
    }

    Digest add(double value) {
        return add(Double.doubleToLongBits(value));
    }

    /** Prints the digest and starts a new one. */
    void print(String label) {
        System.out.println(label + ": " + count + " results, " + Long.toHexString(hash));
        hash = 0;
        count = 0;
    }
}
