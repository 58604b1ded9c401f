import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** BigDecimal on random operands. Results are compared as text, which shows their scale. */
public class BigDecimals {
    private static final String[] PIECES = {"-", "+", ".", "0", "12", "e", "E-", "x", "2147483647"};

    public static void main(String[] args) {
        edges();
        RandomCases cases = new RandomCases(7, 15_000, args);
        while (cases.more()) {
            RoundingMode mode = RoundingMode.valueOf(cases.nextInt(8));
            MathContext context = new MathContext(cases.nextInt(cases.oneIn(4) ? 40 : 8), mode);
            operations(cases, sample(cases), sample(cases), context, cases.nextInt(21) - 8);
            String text = cases.text(5, PIECES);
            cases.check(text, () -> new BigDecimal(text));
            double x = Samples.real(cases);
            cases.check("from double", () -> new BigDecimal(x, context));
        }
    }

    private static BigDecimal sample(RandomCases cases) {
        BigInteger unscaled = switch (cases.nextInt(5)) {
            case 0 -> Samples.big(cases, 4);
            case 1 -> BigInteger.valueOf(Samples.whole(cases));
            case 2 -> new BigInteger("0" + cases.text(8, "0", "00", "9", "99", "5", "1"));
            default -> BigInteger.valueOf(cases.nextInt(53) - 26).pow(cases.nextInt(3) + 1);
        };
        int scale = cases.oneIn(5) ? cases.nextInt(100) - 50 : cases.nextInt(6);
        return new BigDecimal(unscaled, scale);
    }

    private static void operations(
            RandomCases cases, BigDecimal a, BigDecimal b, MathContext context, int n) {
        String on = " " + a + " " + b + " " + context + " " + n;
        RoundingMode mode = context.getRoundingMode();
        cases.check("add" + on, () -> a.add(b));
        cases.check("add" + on, () -> a.add(b, context));
        cases.check("subtract" + on, () -> a.subtract(b));
        cases.check("subtract" + on, () -> a.subtract(b, context));
        cases.check("multiply" + on, () -> a.multiply(b));
        cases.check("multiply" + on, () -> a.multiply(b, context));
        cases.check("divide" + on, () -> a.divide(b));
        cases.check("divide" + on, () -> a.divide(b, context));
        cases.check("divideAndRemainder" + on, () -> a.divideAndRemainder(b));
        cases.check("divideAndRemainder" + on, () -> a.divideAndRemainder(b, context));
        cases.check("round" + on, () -> a.round(context));
        cases.check("negate" + on, () -> a.negate(context));
        cases.check("sqrt" + on, () -> a.sqrt(context));
        cases.check("movePointLeft" + on, () -> a.movePointLeft(n));
        cases.check("movePointRight" + on, () -> a.movePointRight(n));
        cases.check("scaleByPowerOfTen" + on, () -> a.scaleByPowerOfTen(n));
        cases.check("stripTrailingZeros" + on, () -> a.stripTrailingZeros());
        cases.check("precision" + on, () -> a.precision());
        cases.check("hashCode" + on, () -> a.hashCode());
        cases.check("toPlainString" + on, () -> a.toPlainString());
        cases.check("toEngineeringString" + on, () -> a.toEngineeringString());
        cases.check("toBigInteger" + on, () -> a.toBigInteger());
        cases.check("longValue" + on, () -> a.longValue());
        cases.check("longValueExact" + on, () -> a.longValueExact());
        cases.check("intValueExact" + on, () -> a.intValueExact());
        cases.check("divide" + on, () -> a.divide(b, n, mode));
        cases.check("setScale" + on, () -> a.setScale(n, mode));
        cases.check("pow" + on, () -> a.pow(n % 4));
        cases.check("pow" + on, () -> a.pow(n, context));
        cases.check("compareTo" + on, () -> a.compareTo(b) + " " + a.equals(b) + " " + a.max(b));
        cases.check("bits" + on,
                () -> Samples.bits(a.doubleValue()) + Samples.bits(a.floatValue()));
    }

    /** Exponents that would take for ever to write out. */
    private static void edges() {
        BigDecimal huge = new BigDecimal("7e2000000000");
        BigDecimal tiny = new BigDecimal("-3e-2000000000");
        MathContext down = new MathContext("precision=5 roundingMode=DOWN");
        Cases.show("add", () -> BigDecimal.ONE.add(tiny, down));
        Cases.show("subtract", () -> huge.subtract(BigDecimal.TEN, down));
        Cases.show("multiply", () -> huge.multiply(huge));
        Cases.show("multiply", () -> tiny.multiply(tiny));
        Cases.show("divide", () -> huge.divide(new BigDecimal(3), down));
        Cases.show("compareTo",
                () -> huge.compareTo(BigDecimal.ONE) + " " + tiny.compareTo(huge.negate()));
        Cases.show("doubleValue", () -> huge.doubleValue() + " " + tiny.floatValue());
        Cases.show("intValueExact", () -> huge.intValueExact());
        Cases.show("longValueExact", () -> tiny.longValueExact());
        Cases.show("valueOf", () -> BigDecimal.valueOf(0.1).add(BigDecimal.valueOf(1e-5)));
        Cases.show("MathContext", () -> new MathContext("precision=5"));
        Cases.show("equals",
                () -> MathContext.DECIMAL32.equals(new MathContext(7, RoundingMode.HALF_EVEN)));
    }
}
