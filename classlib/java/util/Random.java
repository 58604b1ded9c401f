package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import takt.internal.Atomics;

/** The 48-bit linear congruential generator that the Java platform specifies. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5deece66dL;
    private static final long INCREMENT = 11;
    private static final long MASK = (1L << 48) - 1;
    private static final int STATE = Atomics.fieldOffset(Random.class, "state");

    /** Counts the generators seeded by the clock, so that two made at once still differ. */
    private static long unseeded;

    private volatile long state;

    /** Gaussians come in pairs; this is the second of the last pair, or NaN once it is used. */
    private double spareGaussian = Double.NaN;

    public Random() {
        this(freshSeed());
    }

    public Random(long seed) {
        setSeed(seed);
    }

    static synchronized long freshSeed() {
        return SplittableRandom.mix(System.nanoTime() + SplittableRandom.mix(++unseeded))
                ^ System.currentTimeMillis();
    }

    public synchronized void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
        spareGaussian = Double.NaN;
    }

    protected int next(int bits) {
        while (true) {
            long old = state;
            long next = (old * MULTIPLIER + INCREMENT) & MASK;
            if (Atomics.compareAndSetLong(this, STATE, old, next)) {
                return (int) (next >>> (48 - bits));
            }
        }
    }

    @Override
    public void nextBytes(byte[] bytes) {
        int bits = 0;
        for (int i = 0; i < bytes.length; i++) {
            bits = (i & 3) == 0 ? nextInt() : bits >> 8;
            bytes[i] = (byte) bits;
        }
    }

    @Override
    public int nextInt() {
        return next(32);
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        if ((bound & (bound - 1)) == 0) {
            return (int) ((long) bound * next(31) >> 31);
        }
        while (true) {
            int drawn = next(31);
            int value = drawn % bound;
            if (drawn - value + (bound - 1) >= 0) {
                return value;
            }
        }
    }

    @Override
    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    @Override
    public boolean nextBoolean() {
        return next(1) != 0;
    }

    @Override
    public float nextFloat() {
        return next(24) * 0x1p-24f;
    }

    @Override
    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) * 0x1p-53;
    }

    /** By Marsaglia's polar method. */
    @Override
    public synchronized double nextGaussian() {
        double spare = spareGaussian;
        if (!Double.isNaN(spare)) {
            spareGaussian = Double.NaN;
            return spare;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square != 0) {
                double scale = StrictMath.sqrt(-2 * StrictMath.log(square) / square);
                spareGaussian = y * scale;
                return x * scale;
            }
        }
    }
}
