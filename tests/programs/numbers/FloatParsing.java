import java.math.BigDecimal;

/** Parsing rounds correctly, also on and just beside the ties between two neighbours. */
public class FloatParsing {
    private static final String[] PIECES = {
        "-", "+", ".", ".", "0", "1", "25", "999999999", "e", "E-", "0x", "p", "P-", "f", "D", "a",
        " ", "NaN", "Infinity", "308", "1074"
    };

    public static void main(String[] args) {
        for (String text : new String[] {
            "2.2250738585072011e-308", "2.4703282292062327e-324", "2.4703282292062328e-324",
            "1.7976931348623158e308", "1.7976931348623159e308", "1e99999999999999999999",
            "0e99999999999", "-1e-99999999999", "0x1.fffffffffffff8p1023", "0x1p-1075", "0x.8p1f",
            "0x1.00000000000000000001p-1075", "0x1.000001000000000000001p0", "7.038531e-26"
        }) {
            Cases.show(text, () -> both(text));
        }
        RandomCases cases = new RandomCases(5, 6000, args);
        while (cases.more()) {
            for (int i = 0; i < 4; i++) {
                check(cases, cases.text(5, PIECES));
                check(cases, Samples.whole(cases) + "e" + (cases.nextInt(70) - 35));
            }
            check(cases, Samples.whole(cases) + "." + cases.nextInt(1 << 30) + "e"
                    + (cases.nextInt(700) - 350));
            check(cases, "0x" + Long.toHexString(Samples.whole(cases)) + "."
                    + Long.toHexString(Samples.whole(cases)) + "p" + (cases.nextInt(2300) - 1150));
            double x = Samples.real(cases);
            if (Double.isFinite(x)) {
                aroundTie(cases, x, Math.ulp(x));
            }
            if (Float.isFinite((float) x)) {
                aroundTie(cases, (float) x, Math.ulp((float) x));
            }
        }
    }

    private static void aroundTie(RandomCases cases, double x, double ulp) {
        BigDecimal tie = new BigDecimal(x).add(new BigDecimal(ulp).multiply(new BigDecimal("0.5")));
        int place = tie.scale() + cases.nextInt(cases.oneIn(20) ? 900 : 30);
        BigDecimal nudge = BigDecimal.valueOf(cases.nextInt(3) - 1, place);
        check(cases, tie.add(nudge).toString());
    }

    private static void check(RandomCases cases, String text) {
        cases.check(text, () -> both(text));
    }

    private static String both(String text) {
        return Samples.bits(Double.parseDouble(text)) + " " + Samples.bits(Float.parseFloat(text));
    }
}
