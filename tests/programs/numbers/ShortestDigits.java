// oracle: none
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Predicate;

/** Checks by exact arithmetic that the digits printed are the fewest, and the nearest of those. */
public class ShortestDigits {
    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        for (double x : new double[] {1e23, 0x1p-44, 2e23, 0x1p53, 0x1p63, 5e-310}) {
            check(x);
        }
        require(Float.toString(7 * Float.MIN_VALUE).equals("1.0E-44"), "9.8E-45", "is too long");
        require(Float.toString(16 * Float.MIN_VALUE).equals("2.2E-44"), "2.24E-44", "is too long");
        Random random = new Random(4);
        for (int i = 0; i < count; i++) {
            check(Math.abs(Samples.real(random)));
            check(Float.intBitsToFloat(random.nextInt() >>> 1));
            if (i % 8 == 0) {
                check(Math.scalb(1.0, random.nextInt(2090) - 1066));
                check(Math.scalb(1f, random.nextInt(270) - 142));
            }
        }
    }

    private static void check(double x) {
        if (Double.isFinite(x) && x > 100 * Double.MIN_VALUE) {
            check(Double.toString(x), x, decimal -> Double.parseDouble(decimal.toString()) == x);
        }
    }

    private static void check(float x) {
        if (Float.isFinite(x) && x > 100 * Float.MIN_VALUE) {
            check(Float.toString(x), x, decimal -> Float.parseFloat(decimal.toString()) == x);
        }
    }

    private static void check(String text, double value, Predicate<BigDecimal> readsBack) {
        BigDecimal exact = new BigDecimal(value);
        BigDecimal printed = new BigDecimal(text).stripTrailingZeros();
        int digits = printed.precision();
        require(readsBack.test(printed), text, "does not read back");
        BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        require(nearest.compareTo(printed) == 0 || !readsBack.test(nearest), text,
                "is not nearest");
        if (digits > 1) {
            for (RoundingMode mode : new RoundingMode[] {RoundingMode.DOWN, RoundingMode.UP}) {
                BigDecimal shorter = exact.round(new MathContext(digits - 1, mode));
                require(!readsBack.test(shorter), text, "is not shortest");
            }
        }
    }

    private static void require(boolean condition, String text, String problem) {
        if (!condition) {
            throw new AssertionError(text + " " + problem);
        }
    }
}
