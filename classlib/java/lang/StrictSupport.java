package java.lang;

/**
 * What the strict functions share. They choose a method by the high 32 bits of an argument, and
 * their results depend on those exact thresholds and on the order of each operation.
 */
final class StrictSupport {
    /** The exponent field starts at this bit of the high word. */
    static final int EXPONENT_SHIFT = 20;

    static final int HIGH_FRACTION = (1 << EXPONENT_SHIFT) - 1;

    /** ln 2 in two parts. The head is short enough for its small multiples to be exact. */
    static final double LN2_HEAD = 0x1.62e42feep-1;

    static final double LN2_TAIL = 0x1.a39ef35793c76p-33;

    private StrictSupport() {}

    /** The high word of the magnitude. */
    static int high(double x) {
        return (int) (Double.doubleToRawLongBits(x) >> 32) & Integer.MAX_VALUE;
    }

    static double fromHigh(int high) {
        return Double.longBitsToDouble((long) high << 32);
    }

    /** The leading 21 bits, so that a product of two heads is exact. */
    static double head(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & 0xffffffff00000000L);
    }

    /** Horner's rule; the constant term comes first. */
    static double polynomial(double[] coefficients, double x) {
        int i = coefficients.length - 1;
        double sum = coefficients[i];
        while (i > 0) {
            sum = coefficients[--i] + x * sum;
        }
        return sum;
    }
}
