package java.util;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The SplitMix generator of Steele, Lea and Flood: a counter with an odd step, scrambled. */
public final class SplittableRandom
        implements RandomGenerator, RandomGenerator.SplittableGenerator {
    private static final long GOLDEN_STEP = 0x9e3779b97f4a7c15L;

    private final long step;
    private long counter;

    public SplittableRandom() {
        this(Random.freshSeed());
    }

    public SplittableRandom(long seed) {
        this(seed, GOLDEN_STEP);
    }

    private SplittableRandom(long seed, long step) {
        counter = seed;
        this.step = step;
    }

    static long mix(long bits) {
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** An odd step whose bits change often enough to scramble well. */
    private static long stepFrom(long bits) {
        bits = (bits ^ (bits >>> 33)) * 0xff51afd7ed558ccdL;
        bits = (bits ^ (bits >>> 33)) * 0xc4ceb9fe1a85ec53L;
        bits = (bits ^ (bits >>> 33)) | 1;
        return Long.bitCount(bits ^ (bits >>> 1)) < 24 ? bits ^ 0xaaaaaaaaaaaaaaaaL : bits;
    }

    @Override
    public long nextLong() {
        counter += step;
        return mix(counter);
    }

    @Override
    public int nextInt() {
        counter += step;
        long bits = (counter ^ (counter >>> 33)) * 0x62a9d9ed799705f5L;
        return (int) ((bits ^ (bits >>> 28)) * 0xcb24d0a5c88c35b3L >>> 32);
    }

    @Override
    public SplittableRandom split() {
        SplittableRandom child =
                new SplittableRandom(mix(counter + step), stepFrom(counter + 2 * step));
        counter += 2 * step;
        return child;
    }

    @Override
    public SplittableRandom split(SplittableGenerator source) {
        return new SplittableRandom(source.nextLong(), stepFrom(source.nextLong()));
    }

    @Override
    public Stream<SplittableGenerator> splits(long count) {
        return splits(count, this);
    }

    @Override
    public Stream<SplittableGenerator> splits(SplittableGenerator source) {
        Objects.requireNonNull(source);
        return Stream.generate(() -> split(source));
    }

    @Override
    public Stream<SplittableGenerator> splits(long count, SplittableGenerator source) {
        return splits(source).limit(count);
    }
}
