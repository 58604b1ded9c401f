package java.util.random;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A source of pseudorandom numbers, all derived from {@link #nextLong()} unless overridden. */
public interface RandomGenerator {
    static RandomGenerator of(String name) {
        return Generators.named(name, RandomGenerator.class);
    }

    static RandomGenerator getDefault() {
        return new SplittableRandom();
    }

    long nextLong();

    default boolean isDeprecated() {
        return false;
    }

    default boolean nextBoolean() {
        return nextInt() < 0;
    }

    default void nextBytes(byte[] bytes) {
        long bits = 0;
        for (int i = 0; i < bytes.length; i++) {
            bits = (i & 7) == 0 ? nextLong() : bits >>> 8;
            bytes[i] = (byte) bits;
        }
    }

    default int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    default float nextFloat() {
        return (nextInt() >>> 8) * 0x1p-24f;
    }

    default double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    default int nextInt(int bound) {
        Generators.require(bound > 0, "bound must be positive");
        return Generators.between(this, 0, bound);
    }

    default int nextInt(int origin, int bound) {
        Generators.checkRange(origin < bound);
        return Generators.between(this, origin, bound);
    }

    default long nextLong(long bound) {
        Generators.require(bound > 0, "bound must be positive");
        return Generators.between(this, 0L, bound);
    }

    default long nextLong(long origin, long bound) {
        Generators.checkRange(origin < bound);
        return Generators.between(this, origin, bound);
    }

    default float nextFloat(float bound) {
        Generators.require(bound > 0 && Float.isFinite(bound), "bound must be finite and positive");
        return Math.min(nextFloat() * bound, Math.nextDown(bound));
    }

    default float nextFloat(float origin, float bound) {
        Generators.checkRange(origin < bound && Float.isFinite(bound - origin));
        return Math.min(nextFloat() * (bound - origin) + origin, Math.nextDown(bound));
    }

    default double nextDouble(double bound) {
        Generators.require(
                bound > 0 && Double.isFinite(bound), "bound must be finite and positive");
        return Math.min(nextDouble() * bound, Math.nextDown(bound));
    }

    default double nextDouble(double origin, double bound) {
        Generators.checkRange(origin < bound && Double.isFinite(bound - origin));
        return Math.min(nextDouble() * (bound - origin) + origin, Math.nextDown(bound));
    }

    /** By the Box-Muller transform, which needs no tables. */
    default double nextGaussian() {
        return Math.sqrt(2 * nextExponential()) * Math.cos(2 * Math.PI * nextDouble());
    }

    default double nextGaussian(double mean, double deviation) {
        Generators.require(!(deviation < 0), "standard deviation must be non-negative");
        return mean + deviation * nextGaussian();
    }

    default double nextExponential() {
        return 0 - Math.log(1 - nextDouble());
    }

    default IntStream ints() {
        return IntStream.generate(this::nextInt);
    }

    default IntStream ints(long count) {
        return ints().limit(Generators.checkCount(count));
    }

    default IntStream ints(int origin, int bound) {
        Generators.checkRange(origin < bound);
        return IntStream.generate(() -> nextInt(origin, bound));
    }

    default IntStream ints(long count, int origin, int bound) {
        Generators.checkCount(count);
        return ints(origin, bound).limit(count);
    }

    default LongStream longs() {
        return LongStream.generate(this::nextLong);
    }

    default LongStream longs(long count) {
        return longs().limit(Generators.checkCount(count));
    }

    default LongStream longs(long origin, long bound) {
        Generators.checkRange(origin < bound);
        return LongStream.generate(() -> nextLong(origin, bound));
    }

    default LongStream longs(long count, long origin, long bound) {
        Generators.checkCount(count);
        return longs(origin, bound).limit(count);
    }

    default DoubleStream doubles() {
        return DoubleStream.generate(this::nextDouble);
    }

    default DoubleStream doubles(long count) {
        return doubles().limit(Generators.checkCount(count));
    }

    default DoubleStream doubles(double origin, double bound) {
        Generators.checkRange(origin < bound);
        return DoubleStream.generate(() -> nextDouble(origin, bound));
    }

    default DoubleStream doubles(long count, double origin, double bound) {
        Generators.checkCount(count);
        return doubles(origin, bound).limit(count);
    }

    interface StreamableGenerator extends RandomGenerator {
        static StreamableGenerator of(String name) {
            return Generators.named(name, StreamableGenerator.class);
        }

        Stream<RandomGenerator> rngs();

        default Stream<RandomGenerator> rngs(long count) {
            return rngs().limit(Generators.checkCount(count));
        }
    }

    interface SplittableGenerator extends StreamableGenerator {
        static SplittableGenerator of(String name) {
            return Generators.named(name, SplittableGenerator.class);
        }

        SplittableGenerator split();

        SplittableGenerator split(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long count);

        Stream<SplittableGenerator> splits(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long count, SplittableGenerator source);

        default Stream<SplittableGenerator> splits() {
            return splits(this);
        }

        @Override
        default Stream<RandomGenerator> rngs() {
            return splits().map(generator -> generator);
        }

        @Override
        default Stream<RandomGenerator> rngs(long count) {
            return splits(count).map(generator -> generator);
        }
    }

    interface JumpableGenerator extends StreamableGenerator {
        static JumpableGenerator of(String name) {
            return Generators.named(name, JumpableGenerator.class);
        }

        JumpableGenerator copy();

        void jump();

        double jumpDistance();

        default Stream<RandomGenerator> jumps() {
            return Stream.generate(this::copyAndJump);
        }

        default Stream<RandomGenerator> jumps(long count) {
            return jumps().limit(Generators.checkCount(count));
        }

        @Override
        default Stream<RandomGenerator> rngs() {
            return jumps();
        }

        @Override
        default Stream<RandomGenerator> rngs(long count) {
            return jumps(count);
        }

        default RandomGenerator copyAndJump() {
            RandomGenerator copy = copy();
            jump();
            return copy;
        }
    }

    interface LeapableGenerator extends JumpableGenerator {
        static LeapableGenerator of(String name) {
            return Generators.named(name, LeapableGenerator.class);
        }

        @Override
        LeapableGenerator copy();

        void leap();

        double leapDistance();

        default Stream<JumpableGenerator> leaps() {
            return Stream.generate(this::copyAndLeap);
        }

        default Stream<JumpableGenerator> leaps(long count) {
            return leaps().limit(Generators.checkCount(count));
        }

        default JumpableGenerator copyAndLeap() {
            JumpableGenerator copy = copy();
            leap();
            return copy;
        }
    }

    interface ArbitrarilyJumpableGenerator extends LeapableGenerator {
        static ArbitrarilyJumpableGenerator of(String name) {
            return Generators.named(name, ArbitrarilyJumpableGenerator.class);
        }

        @Override
        ArbitrarilyJumpableGenerator copy();

        void jumpPowerOfTwo(int logDistance);

        void jump(double distance);

        @Override
        default void jump() {
            jump(jumpDistance());
        }

        @Override
        default void leap() {
            jump(leapDistance());
        }

        default Stream<ArbitrarilyJumpableGenerator> jumps(double distance) {
            return Stream.generate(() -> copyAndJump(distance));
        }

        default Stream<ArbitrarilyJumpableGenerator> jumps(long count, double distance) {
            return jumps(distance).limit(Generators.checkCount(count));
        }

        default ArbitrarilyJumpableGenerator copyAndJump(double distance) {
            ArbitrarilyJumpableGenerator copy = copy();
            jump(distance);
            return copy;
        }
    }
}
