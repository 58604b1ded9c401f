package java.lang;

import java.util.Random;

/** Numeric functions. The natives use the C library; StrictMath gives the same bits everywhere. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    private static final int DOUBLE_FRACTION_BITS = 52;
    private static final int FLOAT_FRACTION_BITS = 23;

    private static final class SharedRandom {
        static final Random INSTANCE = new Random();
    }

    private Math() {}

    public static native double sin(double x);

    public static native double cos(double x);

    public static native double tan(double x);

    public static double asin(double x) {
        return StrictMath.asin(x);
    }

    public static double acos(double x) {
        return StrictMath.acos(x);
    }

    public static double atan(double x) {
        return StrictMath.atan(x);
    }

    public static double sinh(double x) {
        return StrictMath.sinh(x);
    }

    public static double cosh(double x) {
        return StrictMath.cosh(x);
    }

    public static double tanh(double x) {
        return StrictMath.tanh(x);
    }

    public static native double exp(double x);

    public static double expm1(double x) {
        return StrictMath.expm1(x);
    }

    public static native double log(double x);

    public static native double log10(double x);

    public static double log1p(double x) {
        return StrictMath.log1p(x);
    }

    public static native double sqrt(double x);

    public static native double ceil(double x);

    public static native double floor(double x);

    public static native double rint(double x);

    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x);
    }

    public static double hypot(double x, double y) {
        return StrictMath.hypot(x, y);
    }

    public static native double pow(double base, double exponent);

    public static native double IEEEremainder(double dividend, double divisor);

    public static native double fma(double x, double y, double addend);

    public static native float fma(float x, float y, float addend);

    public static native double scalb(double x, int twos);

    public static float scalb(float x, int twos) {
        // In this range the double is exact, so the cast is the only rounding.
        return (float) scalb((double) x, max(-400, min(twos, 400)));
    }

    public static double cbrt(double x) {
        // The GNU C library's errs by more than the one ulp that Java allows.
        return StrictMath.cbrt(x);
    }

    public static double toRadians(double degrees) {
        return degrees * (PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / PI);
    }

    public static double random() {
        return SharedRandom.INSTANCE.nextDouble();
    }

    public static int round(float x) {
        return (int) max(Integer.MIN_VALUE, min(round((double) x), Integer.MAX_VALUE));
    }

    public static long round(double x) {
        long whole = (long) x;
        if (x >= 0x1p52 || x <= -0x1p52) {
            return whole;
        }
        // This difference is exact, whereas x + 0.5 could itself be rounded up.
        double fraction = x - whole;
        return fraction >= 0.5 ? whole + 1 : fraction < -0.5 ? whole - 1 : whole;
    }

    private static ArithmeticException longOverflow() {
        return new ArithmeticException("long overflow");
    }

    public static int toIntExact(long x) {
        if (x < Integer.MIN_VALUE || x > Integer.MAX_VALUE) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) x;
    }

    public static long addExact(long x, long y) {
        long sum = x + y;
        if (y < 0 ? sum > x : sum < x) {
            throw longOverflow();
        }
        return sum;
    }

    public static long subtractExact(long x, long y) {
        long difference = x - y;
        if (y < 0 ? difference < x : difference > x) {
            throw longOverflow();
        }
        return difference;
    }

    public static long multiplyExact(long x, long y) {
        long product = x * y;
        if ((x != (int) x || y != (int) y) && multiplyHigh(x, y) != product >> 63) {
            throw longOverflow();
        }
        return product;
    }

    public static long multiplyExact(long x, int y) {
        return multiplyExact(x, (long) y);
    }

    public static int addExact(int x, int y) {
        return toIntExact((long) x + y);
    }

    public static int subtractExact(int x, int y) {
        return toIntExact((long) x - y);
    }

    public static int multiplyExact(int x, int y) {
        return toIntExact((long) x * y);
    }

    public static int incrementExact(int x) {
        return toIntExact(x + 1L);
    }

    public static long incrementExact(long x) {
        return addExact(x, 1L);
    }

    public static int decrementExact(int x) {
        return toIntExact(x - 1L);
    }

    public static long decrementExact(long x) {
        return addExact(x, -1L);
    }

    public static int negateExact(int x) {
        return toIntExact(-(long) x);
    }

    public static long negateExact(long x) {
        return subtractExact(0L, x);
    }

    public static long multiplyFull(int x, int y) {
        return (long) x * y;
    }

    public static long multiplyHigh(long x, long y) {
        long xLow = x & 0xffffffffL;
        long yLow = y & 0xffffffffL;
        long xHigh = x >> 32;
        long yHigh = y >> 32;
        long firstCross = xHigh * yLow + (xLow * yLow >>> 32);
        long secondCross = xLow * yHigh + (firstCross & 0xffffffffL);
        return xHigh * yHigh + (firstCross >> 32) + (secondCross >> 32);
    }

    public static int floorDiv(int x, int y) {
        return (x ^ y) < 0 && x % y != 0 ? x / y - 1 : x / y;
    }

    public static int floorMod(int x, int y) {
        int rest = x % y;
        return (rest ^ y) < 0 && rest != 0 ? rest + y : rest;
    }

    public static int absExact(int x) {
        if (x == Integer.MIN_VALUE) {
            throw new ArithmeticException(
                    "Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return abs(x);
    }

    public static int abs(int x) {
        return x < 0 ? -x : x;
    }

    public static int max(int x, int y) {
        return x > y ? x : y;
    }

    public static int min(int x, int y) {
        return x < y ? x : y;
    }

    public static long floorDiv(long x, long y) {
        return (x ^ y) < 0 && x % y != 0 ? x / y - 1 : x / y;
    }

    public static long floorMod(long x, long y) {
        long rest = x % y;
        return (rest ^ y) < 0 && rest != 0 ? rest + y : rest;
    }

    public static long absExact(long x) {
        if (x == Long.MIN_VALUE) {
            throw new ArithmeticException(
                    "Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return abs(x);
    }

    public static long abs(long x) {
        return x < 0 ? -x : x;
    }

    public static long max(long x, long y) {
        return x > y ? x : y;
    }

    public static long min(long x, long y) {
        return x < y ? x : y;
    }

    public static long floorDiv(long x, int y) {
        return floorDiv(x, (long) y);
    }

    public static int floorMod(long x, int y) {
        return (int) floorMod(x, (long) y);
    }

    public static double abs(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & Long.MAX_VALUE);
    }

    public static float abs(float x) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(x) & Integer.MAX_VALUE);
    }

    public static double max(double x, double y) {
        if (x > y) {
            return x;
        }
        if (x < y) {
            return y;
        }
        // The sum passes on a NaN, and of two zeros it is negative only if both are.
        return x == y && x != 0 ? x : x + y;
    }

    public static double min(double x, double y) {
        if (x < y) {
            return x;
        }
        if (x > y) {
            return y;
        }
        return x == y && x != 0 ? x : -(-x - y);
    }

    public static float max(float x, float y) {
        return x > y ? x : x < y ? y : (float) max((double) x, (double) y);
    }

    public static float min(float x, float y) {
        return x < y ? x : x > y ? y : (float) min((double) x, (double) y);
    }

    public static double signum(double x) {
        return x > 0 ? 1 : x < 0 ? -1 : x;
    }

    public static float signum(float x) {
        return x > 0 ? 1 : x < 0 ? -1 : x;
    }

    public static double copySign(double magnitude, double sign) {
        return Double.doubleToRawLongBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static float copySign(float magnitude, float sign) {
        return Float.floatToRawIntBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static int getExponent(double x) {
        int field = (int) (Double.doubleToRawLongBits(x) >> DOUBLE_FRACTION_BITS) & 0x7ff;
        return field - Double.MAX_EXPONENT;
    }

    public static int getExponent(float x) {
        return (Float.floatToRawIntBits(x) >> FLOAT_FRACTION_BITS & 0xff) - Float.MAX_EXPONENT;
    }

    public static double ulp(double x) {
        int exponent = max(getExponent(x), Double.MIN_EXPONENT);
        return Double.isFinite(x) ? scalb(1.0, exponent - DOUBLE_FRACTION_BITS) : abs(x);
    }

    public static float ulp(float x) {
        int exponent = max(getExponent(x), Float.MIN_EXPONENT);
        return Float.isFinite(x) ? scalb(1f, exponent - FLOAT_FRACTION_BITS) : abs(x);
    }

    public static double nextUp(double x) {
        if (x == 0 || !(x < Double.POSITIVE_INFINITY)) {
            return x + Double.MIN_VALUE;
        }
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) + (x > 0 ? 1 : -1));
    }

    public static float nextUp(float x) {
        if (x == 0 || !(x < Float.POSITIVE_INFINITY)) {
            return x + Float.MIN_VALUE;
        }
        return Float.intBitsToFloat(Float.floatToRawIntBits(x) + (x > 0 ? 1 : -1));
    }

    public static double nextDown(double x) {
        return -nextUp(-x);
    }

    public static float nextDown(float x) {
        return -nextUp(-x);
    }

    public static double nextAfter(double x, double goal) {
        return x < goal ? nextUp(x) : x > goal ? nextDown(x) : x == goal ? goal : Double.NaN;
    }

    public static float nextAfter(float x, double goal) {
        return x < goal ? nextUp(x) : x > goal ? nextDown(x) : x == goal ? (float) goal : Float.NaN;
    }
}
