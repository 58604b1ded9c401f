import java.util.Random;

/** The functions of Math that OpenJDK computes alike on every processor give its bits. */
public class PortableMath {
    public static void main(String[] args) {
        String[] names = "atan2 asin acos atan hypot sinh cosh tanh expm1 log1p cbrt".split(" ");
        long[] digests = new long[names.length];
        Random random = new Random(5);
        for (int round = 0; round < 5000; round++) {
            double x = random.nextDouble(-9, 9);
            double y = random.nextDouble(-1, 1);
            double[] results = {Math.atan2(x, y), Math.asin(y), Math.acos(y), Math.atan(x),
                Math.hypot(x, y), Math.sinh(x), Math.cosh(x), Math.tanh(x), Math.expm1(x),
                Math.log1p(y), Math.cbrt(x)};
            for (int i = 0; i < results.length; i++) {
                digests[i] = digests[i] * 31 + Double.doubleToLongBits(results[i]);
            }
        }
        for (int i = 0; i < names.length; i++) {
            System.out.println(names[i] + " " + Long.toHexString(digests[i]));
        }
    }
}
