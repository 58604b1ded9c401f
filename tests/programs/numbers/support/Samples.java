import java.math.BigInteger;
import java.util.Random;

/** Random numbers that favour the edges: extremes, powers of two and long runs of equal bits. */
final class Samples {
    static final double[] SPECIAL = {
        0.0, -0.0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 1.5, -2.5, 10, 1000, 0.49999999999999994,
        Math.PI, Math.PI / 2, -Math.PI / 4, 0x1p52, -0x1p53, 0x1p63, 709.782712893384, -745.1,
        710.4758600739439, Double.MIN_VALUE, -Double.MIN_VALUE, Double.MIN_NORMAL, Float.MIN_VALUE,
        Float.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY, Double.NaN
    };

    private Samples() {}

    static long whole(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> (1L << random.nextInt(64)) + random.nextInt(3) - 1;
            case 1 -> -(1L << random.nextInt(64)) + random.nextInt(3) - 1;
            default -> random.nextLong() >> random.nextInt(64);
        };
    }

    static double real(Random random) {
        return switch (random.nextInt(10)) {
            case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong());
            case 2 -> (random.nextInt(4001) - 2000) / 4.0;
            case 3 -> nudge(random, random.nextInt(1 << random.nextInt(22)) * (Math.PI / 4));
            case 4 -> nudge(random, Math.scalb(1.0, random.nextInt(9) - 4));
            case 5, 6 -> random.nextDouble() * 4 - 2;
            default -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(90) - 60);
        };
    }

    private static double nudge(Random random, double x) {
        long distance = random.nextLong() >> 24 + random.nextInt(40);
        return Double.longBitsToDouble(Double.doubleToLongBits(x) + distance);
    }

    /** Limbs such as all ones and a lone top bit reach the rare corrections of long division. */
    static BigInteger big(Random random, int maxLimbs) {
        int[] edges = {0, 1, -1, -2, Integer.MIN_VALUE, Integer.MAX_VALUE};
        byte[] bytes = new byte[4 * random.nextInt(maxLimbs + 1)];
        boolean edgy = random.nextBoolean();
        for (int i = 0; i < bytes.length; i += 4) {
            int limb = edgy ? edges[random.nextInt(edges.length)] : random.nextInt();
            for (int k = 0; k < 4; k++) {
                bytes[i + k] = (byte) (limb >> 24 - 8 * k);
            }
        }
        BigInteger size = new BigInteger(1, bytes).shiftRight(edgy ? 0 : random.nextInt(32));
        return random.nextBoolean() ? size : size.negate();
    }

    /** Exact, and free of the choice of digits in Double.toString. */
    static String bits(double x) {
        return Long.toHexString(Double.doubleToLongBits(x));
    }
}
