import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** StrictMath gives OpenJDK's bits, and Math stays close to them with the same special cases. */
public class StrictFunctions {
    private static final Set<String> BINARY = Set.of("atan2", "pow", "hypot", "IEEEremainder");

    private static int count = 3000;

    public static void main(String[] args) {
        if (args.length > 0) {
            count = Integer.parseInt(args[0]);
        }
        compare("sin", (x, y) -> StrictMath.sin(x), (x, y) -> Math.sin(x));
        compare("cos", (x, y) -> StrictMath.cos(x), (x, y) -> Math.cos(x));
        compare("tan", (x, y) -> StrictMath.tan(x), (x, y) -> Math.tan(x));
        compare("asin", (x, y) -> StrictMath.asin(x), (x, y) -> Math.asin(x));
        compare("acos", (x, y) -> StrictMath.acos(x), (x, y) -> Math.acos(x));
        compare("atan", (x, y) -> StrictMath.atan(x), (x, y) -> Math.atan(x));
        compare("exp", (x, y) -> StrictMath.exp(x), (x, y) -> Math.exp(x));
        compare("expm1", (x, y) -> StrictMath.expm1(x), (x, y) -> Math.expm1(x));
        compare("log", (x, y) -> StrictMath.log(x), (x, y) -> Math.log(x));
        compare("log10", (x, y) -> StrictMath.log10(x), (x, y) -> Math.log10(x));
        compare("log1p", (x, y) -> StrictMath.log1p(x), (x, y) -> Math.log1p(x));
        compare("sinh", (x, y) -> StrictMath.sinh(x), (x, y) -> Math.sinh(x));
        compare("cosh", (x, y) -> StrictMath.cosh(x), (x, y) -> Math.cosh(x));
        compare("tanh", (x, y) -> StrictMath.tanh(x), (x, y) -> Math.tanh(x));
        compare("cbrt", (x, y) -> StrictMath.cbrt(x), (x, y) -> Math.cbrt(x));
        compare("sqrt", (x, y) -> StrictMath.sqrt(x), (x, y) -> Math.sqrt(x));
        compare("rint", (x, y) -> StrictMath.rint(x), (x, y) -> Math.rint(x));
        compare("floor", (x, y) -> StrictMath.floor(x), (x, y) -> Math.floor(x));
        compare("ceil", (x, y) -> StrictMath.ceil(x), (x, y) -> Math.ceil(x));
        compare("atan2", StrictMath::atan2, Math::atan2);
        compare("pow", StrictMath::pow, Math::pow);
        compare("hypot", StrictMath::hypot, Math::hypot);
        compare("IEEEremainder", StrictMath::IEEEremainder, Math::IEEEremainder);
        // The double that lies nearest to a multiple of pi/2.
        double worst = Math.scalb(6381956970095103.0, 797);
        Cases.print(Samples.bits(StrictMath.cos(worst)), Samples.bits(StrictMath.tan(worst)));
        for (int i = 1; i <= 22; i++) {
            Cases.print((long) Math.pow(7, i), Math.log10(Math.pow(10, i)), Math.cbrt(i * i * i));
        }
    }

    private static void compare(
            String name, DoubleBinaryOperator strict, DoubleBinaryOperator fast) {
        long digest = 0;
        for (double x : Samples.SPECIAL) {
            for (double y : Samples.SPECIAL) {
                digest = mix(digest, evaluate(name, strict, fast, x, y));
                if (!BINARY.contains(name)) {
                    break;
                }
            }
        }
        System.out.println(name + " special " + Long.toHexString(digest));
        Random random = new Random(name.hashCode());
        for (int i = 0; i < count; i++) {
            double x = Samples.real(random);
            digest = mix(digest, evaluate(name, strict, fast, x, Samples.real(random)));
        }
        System.out.println(name + " random " + Long.toHexString(digest));
    }

    private static long mix(long digest, double value) {
        return Long.rotateLeft(digest, 5) * 31 + Double.doubleToLongBits(value);
    }

    private static double evaluate(String name, DoubleBinaryOperator strict,
            DoubleBinaryOperator fast, double x, double y) {
        double expected = strict.applyAsDouble(x, y);
        double actual = fast.applyAsDouble(x, y);
        // Both may be off by up to 2.5 ulps in the hyperbolic functions, and 2 in atan2.
        int ulps = name.endsWith("h") ? 5 : name.equals("atan2") ? 4 : 2;
        if (Math.abs(Double.doubleToLongBits(expected) - Double.doubleToLongBits(actual)) > ulps
                || Double.compare(Math.signum(expected), Math.signum(actual)) != 0) {
            Cases.print(name, Samples.bits(x), Samples.bits(y), "Math differs");
        }
        return expected;
    }
}
