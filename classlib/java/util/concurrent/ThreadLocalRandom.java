package java.util.concurrent;

import java.util.Random;
import takt.internal.Atomics;

/** Random numbers from SplitMix64, whose state each thread keeps for itself. */
public class ThreadLocalRandom extends Random {
    private static final long STATE = Atomics.fieldOffset(Thread.class, "randomState");
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** Null while its own constructor runs. */
    private static final ThreadLocalRandom INSTANCE = new ThreadLocalRandom();

    private ThreadLocalRandom() {
        super(0);
    }

    public static ThreadLocalRandom current() {
        return INSTANCE;
    }

    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    @Override
    public void setSeed(long seed) {
        if (INSTANCE != null) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    public long nextLong() {
        Thread thread = Thread.currentThread();
        long state = Atomics.getLong(thread, STATE);
        if (state == 0) {
            state = mix(System.currentTimeMillis() + mix(System.nanoTime() + mix(thread.getId())));
        }
        state += GOLDEN_GAMMA;
        Atomics.setLong(thread, STATE, state);
        return mix(state);
    }

    @Override
    protected int next(int bits) {
        return (int) (nextLong() >>> (Long.SIZE - bits));
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Box and Muller's method; the inherited one would share its spare value among threads. */
    @Override
    public double nextGaussian() {
        return Math.sqrt(-2 * Math.log(1 - nextDouble())) * Math.cos(2 * Math.PI * nextDouble());
    }
}
