import java.math.BigDecimal;

/**
 * Double.toString and Float.toString. OpenJDK 17 is not always shortest, so random values are
 * compared with it only up to 15 digits (6 for a float), and in a range where it is.
 */
public class FloatPrinting {
    public static void main(String[] args) {
        Cases.print(0.0, -0.0, Double.NaN, -1 / 0.0, Double.MAX_VALUE, Double.MIN_NORMAL, 1e7,
                9999999.0, 0.001, 9.999e-4, 100.0, 0.1 + 0.2, 1.0 / 3, -123456.789, 1e21, 1e-10);
        Cases.print(0f, -0f, Float.NaN, 1 / 0f, Float.MAX_VALUE, 1e7f, 0.001f, 1f / 3, 1e10f);
        for (int i = 1; i < 30; i++) {
            Cases.print(i * Double.MIN_VALUE);
        }
        Cases.print(Float.MIN_VALUE, 2 * Float.MIN_VALUE, 6 * Float.MIN_VALUE, 9 * Float.MIN_VALUE);
        RandomCases cases = new RandomCases(3, 10_000, args);
        while (cases.more()) {
            String text = cases.nextLong() % BigDecimal.TEN.pow(cases.nextInt(15) + 1).longValue()
                    + "E" + -cases.nextInt(cases.oneIn(10) ? 290 : 20);
            cases.check(text, () -> Double.parseDouble(text));
            String small = cases.nextInt(1_000_000) + "E" + -cases.nextInt(30);
            cases.check(small, () -> Float.parseFloat(small));
            double x = Samples.real(cases);
            cases.check("hex", () -> Double.toHexString(x) + " " + Float.toHexString((float) x));
            cases.check("round trip", () -> Double.valueOf("" + x).equals(x)
                    && Float.valueOf("" + (float) x).equals((float) x));
        }
    }
}
