package java.lang;

import static java.lang.StrictSupport.HIGH_FRACTION;
import static java.lang.StrictSupport.LN2_HEAD;
import static java.lang.StrictSupport.LN2_TAIL;
import static java.lang.StrictSupport.high;
import static java.lang.StrictSupport.polynomial;

/** Logarithms, from x = 2^k (1 + f) with a small f, and ln(1 + f) = 2 atanh(f / (2 + f)). */
final class StrictLogarithms {
    private static final double[] TERMS = {
        0x1.5555555555593p-1, 0x1.999999997fa04p-2, 0x1.2492494229359p-2, 0x1.c71c51d8e78afp-3,
        0x1.7466496cb03dep-3, 0x1.39a09d078c69fp-3, 0x1.2f112df3e5244p-3
    };
    private static final double[] EVEN_TERMS = {TERMS[0], TERMS[2], TERMS[4], TERMS[6]};
    private static final double[] ODD_TERMS = {TERMS[1], TERMS[3], TERMS[5]};

    private static final double LOG10_E = 0x1.bcb7b1526e50ep-2;
    private static final double LOG10_2_HEAD = 0x1.34413509f6p-2;
    private static final double LOG10_2_TAIL = 0x1.9fef311f12b36p-42;

    private StrictLogarithms() {}

    /** Like Math.getExponent, but true for subnormal numbers as well. */
    static int floorLog2(double x) {
        return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
    }

    static double log(double x) {
        if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
            return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
        }
        int k = floorLog2(x);
        int fraction = high(Math.scalb(x, -k)) & HIGH_FRACTION;
        k += fraction >= 0x6a09c ? 1 : 0; // From about the square root of 2.
        double f = Math.scalb(x, -k) - 1;
        if (((fraction + 2) & HIGH_FRACTION) < 3) {
            // Within 2^-20 of a power of two, three terms are enough.
            double deficit = f * f * (0.5 - 1.0 / 3 * f);
            return k * LN2_HEAD - ((deficit - k * LN2_TAIL) - f);
        }
        double s = f / (2 + f);
        double square = s * s;
        double fourth = square * square;
        double series =
                square * polynomial(EVEN_TERMS, fourth) + fourth * polynomial(ODD_TERMS, fourth);
        if (fraction >= 0x6147a && fraction <= 0x6b851) {
            return combine(k, f, s, series, k * LN2_TAIL); // Here f is at its largest.
        }
        return k * LN2_HEAD - ((s * (f - series) - k * LN2_TAIL) - f);
    }

    private static double combine(int k, double f, double s, double series, double tail) {
        double halfSquare = 0.5 * f * f;
        return k * LN2_HEAD - ((halfSquare - (s * (halfSquare + series) + tail)) - f);
    }

    static double log10(double x) {
        if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
            return log(x);
        }
        // Rounding k towards zero gives both parts of the result the same sign.
        int k = floorLog2(x) + (x < 1 ? 1 : 0);
        return (k * LOG10_2_TAIL + LOG10_E * log(Math.scalb(x, -k))) + k * LOG10_2_HEAD;
    }

    static double log1p(double x) {
        if (!(x > -1 && x < Double.POSITIVE_INFINITY)) {
            return log(1 + x);
        }
        if (Math.abs(x) < 0x1p-29) {
            return Math.abs(x) < 0x1p-54 ? x : x - x * x * 0.5;
        }
        if (high(x) < (x > 0 ? 0x3fda827a : 0x3fd2bec4)) {
            return nearOne(0, x, 0); // 1 + x lies between the square roots of 1/2 and 2.
        }
        double sum = x < 0x1p53 ? 1 + x : x;
        int k = Math.getExponent(sum);
        double lost = x < 0x1p53 ? (k > 0 ? 1 - (sum - x) : x - (sum - 1)) / sum : 0;
        int fraction = high(sum) & HIGH_FRACTION;
        k += fraction >= 0x6a09e ? 1 : 0;
        double f = Math.scalb(sum, -k) - 1;
        double tail = k * LN2_TAIL + lost;
        if (fraction != 0 && fraction < HIGH_FRACTION - 2) {
            return nearOne(k, f, k == 0 ? 0 : tail);
        }
        double deficit = 0.5 * f * f * (1 - 2.0 / 3 * f);
        return k * LN2_HEAD - ((deficit - tail) - f);
    }

    private static double nearOne(int k, double f, double tail) {
        double s = f / (2 + f);
        return combine(k, f, s, s * s * polynomial(TERMS, s * s), tail);
    }
}
