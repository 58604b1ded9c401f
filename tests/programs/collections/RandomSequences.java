import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Every derived method of the seeded generators. */
public class RandomSequences {
    public static void main(String[] args) {
        for (long seed : new long[] {0, 42, -7L << 40}) {
            Random random = new Random(seed);
            sample("Random", random);
            System.out.println(random.nextGaussian() + " " + random.nextGaussian() + " "
                    + random.nextGaussian());
            random.setSeed(seed);
            System.out.println(random.nextGaussian());
            SplittableRandom splittable = new SplittableRandom(seed);
            sample("SplittableRandom", splittable);
            sample("split", splittable.split());
            sample("split by other", splittable.split(new SplittableRandom(1)));
            sample("defaults", new SplittableRandom(seed)::nextLong);
        }
        moments();
        System.out.println(new Random().nextLong() != new Random().nextLong());
    }

    private static void sample(String title, RandomGenerator random) {
        Operations ops = new Operations();
        byte[] bytes = new byte[11];
        ops.get("plain", () -> random.nextInt() + " " + random.nextLong() + random.nextBoolean()
                + random.nextFloat() + " " + random.nextDouble());
        ops.get("int bounds", () -> random.nextInt(10) + " " + random.nextInt(64) + " "
                + random.nextInt(0x60000001) + " " + random.nextInt(1));
        ops.get("int ranges", () -> random.nextInt(-5, 5) + " " + random.nextInt(8, 24) + " "
                + random.nextInt(-2000000000, 2000000000) + " "
                + random.nextInt(Integer.MIN_VALUE, 0));
        ops.get("long bounds", () -> random.nextLong(10) + " " + random.nextLong(1L << 40) + " "
                + random.nextLong(3L << 61));
        ops.get("long ranges",
                () -> random.nextLong(-9, 9) + " " + random.nextLong(-3L << 61, 3L << 61));
        ops.get("float ranges", () -> random.nextFloat(3) + " " + random.nextFloat(-1, 1));
        ops.get("double ranges", () -> random.nextDouble(3) + " " + random.nextDouble(-1, 1));
        ops.get("ints", () -> random.ints(2).boxed().toList() + " "
                + random.ints(3, 0, 16).boxed().toList() + random.ints(5, 99).limit(3).sum());
        ops.get("longs", () -> random.longs(2).boxed().toList() + " "
                + random.longs(3, 0, 1000).boxed().toList());
        ops.get("doubles", () -> random.doubles(2).boxed().toList() + " "
                + random.doubles(2, 5, 6).boxed().toList());
        ops.get("bytes", () -> {
            random.nextBytes(bytes);
            return Arrays.toString(bytes);
        });
        ops.print(title, true);
    }

    /** These two methods have no specified algorithm, so only their distributions are compared. */
    private static void moments() {
        RandomGenerator random = new SplittableRandom(1);
        int count = 5000;
        double sum = 0;
        double squares = 0;
        double waits = 0;
        for (int i = 0; i < count; i++) {
            double value = random.nextGaussian(10, 2);
            sum += value;
            squares += (value - 10) * (value - 10);
            waits += random.nextExponential();
        }
        System.out.println((Math.abs(sum / count - 10) < 0.15) + " "
                + (Math.abs(squares / count - 4) < 0.4) + " "
                + (Math.abs(waits / count - 1) < 0.07));
    }
}
