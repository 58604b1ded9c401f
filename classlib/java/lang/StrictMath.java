package java.lang;

/**
 * Numeric functions whose every bit is specified: by IEEE 754, or else by the algorithms of Sun's
 * fdlibm 5.3, which the other Strict classes follow operation by operation.
 */
public final class StrictMath {
    public static final double E = Math.E;
    public static final double PI = Math.PI;

    private StrictMath() {}

    public static double sin(double x) {
        return StrictTrigonometry.sin(x);
    }

    public static double cos(double x) {
        return StrictTrigonometry.cos(x);
    }

    public static double tan(double x) {
        return StrictTrigonometry.tan(x);
    }

    public static double asin(double x) {
        return StrictArcs.asin(x);
    }

    public static double acos(double x) {
        return StrictArcs.acos(x);
    }

    public static double atan(double x) {
        return StrictArcs.atan(x);
    }

    public static double sinh(double x) {
        return StrictExponentials.sinh(x);
    }

    public static double cosh(double x) {
        return StrictExponentials.cosh(x);
    }

    public static double tanh(double x) {
        return StrictExponentials.tanh(x);
    }

    public static double exp(double x) {
        return StrictExponentials.exp(x);
    }

    public static double expm1(double x) {
        return StrictExponentials.expm1(x);
    }

    public static double log(double x) {
        return StrictLogarithms.log(x);
    }

    public static double log10(double x) {
        return StrictLogarithms.log10(x);
    }

    public static double log1p(double x) {
        return StrictLogarithms.log1p(x);
    }

    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    public static double ceil(double x) {
        return Math.ceil(x);
    }

    public static double floor(double x) {
        return Math.floor(x);
    }

    public static double rint(double x) {
        return Math.rint(x);
    }

    public static double atan2(double y, double x) {
        return StrictArcs.atan2(y, x);
    }

    public static double hypot(double x, double y) {
        return StrictPowers.hypot(x, y);
    }

    public static double pow(double base, double exponent) {
        return StrictPowers.pow(base, exponent);
    }

    public static double IEEEremainder(double dividend, double divisor) {
        return Math.IEEEremainder(dividend, divisor);
    }

    public static double fma(double x, double y, double addend) {
        return Math.fma(x, y, addend);
    }

    public static float fma(float x, float y, float addend) {
        return Math.fma(x, y, addend);
    }

    public static double scalb(double x, int twos) {
        return Math.scalb(x, twos);
    }

    public static float scalb(float x, int twos) {
        return Math.scalb(x, twos);
    }

    public static double cbrt(double x) {
        return StrictPowers.cbrt(x);
    }

    public static double toRadians(double degrees) {
        return Math.toRadians(degrees);
    }

    public static double toDegrees(double radians) {
        return Math.toDegrees(radians);
    }

    public static double random() {
        return Math.random();
    }

    public static int round(float x) {
        return Math.round(x);
    }

    public static long round(double x) {
        return Math.round(x);
    }

    public static int toIntExact(long x) {
        return Math.toIntExact(x);
    }

    public static long addExact(long x, long y) {
        return Math.addExact(x, y);
    }

    public static long subtractExact(long x, long y) {
        return Math.subtractExact(x, y);
    }

    public static long multiplyExact(long x, long y) {
        return Math.multiplyExact(x, y);
    }

    public static long multiplyExact(long x, int y) {
        return Math.multiplyExact(x, y);
    }

    public static int addExact(int x, int y) {
        return Math.addExact(x, y);
    }

    public static int subtractExact(int x, int y) {
        return Math.subtractExact(x, y);
    }

    public static int multiplyExact(int x, int y) {
        return Math.multiplyExact(x, y);
    }

    public static int incrementExact(int x) {
        return Math.incrementExact(x);
    }

    public static long incrementExact(long x) {
        return Math.incrementExact(x);
    }

    public static int decrementExact(int x) {
        return Math.decrementExact(x);
    }

    public static long decrementExact(long x) {
        return Math.decrementExact(x);
    }

    public static int negateExact(int x) {
        return Math.negateExact(x);
    }

    public static long negateExact(long x) {
        return Math.negateExact(x);
    }

    public static long multiplyFull(int x, int y) {
        return Math.multiplyFull(x, y);
    }

    public static long multiplyHigh(long x, long y) {
        return Math.multiplyHigh(x, y);
    }

    public static int floorDiv(int x, int y) {
        return Math.floorDiv(x, y);
    }

    public static int floorMod(int x, int y) {
        return Math.floorMod(x, y);
    }

    public static int absExact(int x) {
        return Math.absExact(x);
    }

    public static int abs(int x) {
        return Math.abs(x);
    }

    public static int max(int x, int y) {
        return Math.max(x, y);
    }

    public static int min(int x, int y) {
        return Math.min(x, y);
    }

    public static long floorDiv(long x, long y) {
        return Math.floorDiv(x, y);
    }

    public static long floorMod(long x, long y) {
        return Math.floorMod(x, y);
    }

    public static long absExact(long x) {
        return Math.absExact(x);
    }

    public static long abs(long x) {
        return Math.abs(x);
    }

    public static long max(long x, long y) {
        return Math.max(x, y);
    }

    public static long min(long x, long y) {
        return Math.min(x, y);
    }

    public static long floorDiv(long x, int y) {
        return Math.floorDiv(x, y);
    }

    public static int floorMod(long x, int y) {
        return Math.floorMod(x, y);
    }

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static float abs(float x) {
        return Math.abs(x);
    }

    public static double max(double x, double y) {
        return Math.max(x, y);
    }

    public static double min(double x, double y) {
        return Math.min(x, y);
    }

    public static float max(float x, float y) {
        return Math.max(x, y);
    }

    public static float min(float x, float y) {
        return Math.min(x, y);
    }

    public static double signum(double x) {
        return Math.signum(x);
    }

    public static float signum(float x) {
        return Math.signum(x);
    }

    public static double copySign(double magnitude, double sign) {
        return Math.copySign(magnitude, sign != sign ? 1 : sign);
    }

    public static float copySign(float magnitude, float sign) {
        return Math.copySign(magnitude, sign != sign ? 1 : sign);
    }

    public static int getExponent(double x) {
        return Math.getExponent(x);
    }

    public static int getExponent(float x) {
        return Math.getExponent(x);
    }

    public static double ulp(double x) {
        return Math.ulp(x);
    }

    public static float ulp(float x) {
        return Math.ulp(x);
    }

    public static double nextUp(double x) {
        return Math.nextUp(x);
    }

    public static float nextUp(float x) {
        return Math.nextUp(x);
    }

    public static double nextDown(double x) {
        return Math.nextDown(x);
    }

    public static float nextDown(float x) {
        return Math.nextDown(x);
    }

    public static double nextAfter(double x, double goal) {
        return Math.nextAfter(x, goal);
    }

    public static float nextAfter(float x, double goal) {
        return Math.nextAfter(x, goal);
    }
}
