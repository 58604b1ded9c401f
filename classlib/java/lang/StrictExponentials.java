package java.lang;

import static java.lang.StrictSupport.LN2_HEAD;
import static java.lang.StrictSupport.LN2_TAIL;
import static java.lang.StrictSupport.high;
import static java.lang.StrictSupport.polynomial;

/** The exponential function and the hyperbolic ones, from e^x = 2^k * e^(x - k ln 2). */
final class StrictExponentials {
    private static final double LN2 = 0x1.62e42fefa39efp-1;
    private static final double LOG2_E = 0x1.71547652b82fep0;
    private static final double OVERFLOW = 0x1.62e42fefa39efp9;
    private static final double UNDERFLOW = -0x1.74910d52d3051p9;
    private static final double HYPERBOLIC_OVERFLOW = 0x1.633ce8fb9f87dp9;

    private static final double[] EXP_TERMS = {
        0x1.555555555553ep-3, -0x1.6c16c16bebd93p-9, 0x1.1566aaf25de2cp-14,
        -0x1.bbd41c5d26bf1p-20, 0x1.6376972bea4dp-25
    };
    private static final double[] EXPM1_TERMS = {
        1, -0x1.11111111110f4p-5, 0x1.a01a019fe5585p-10,
        -0x1.4ce199eaadbb7p-14, 0x1.0cfca86e65239p-18, -0x1.afdb76e09c32dp-23
    };

    private StrictExponentials() {}

    /** The k that leaves x - k ln 2 small. */
    private static int doublings(double x) {
        if (high(x) < high(1.5 * LN2)) {
            return high(x) <= high(0.5 * LN2) ? 0 : x < 0 ? -1 : 1;
        }
        return (int) (LOG2_E * x + (x < 0 ? -0.5 : 0.5));
    }

    /** For a small x, the c with e^x = 1 + x + x c / (2 - c). */
    static double expCorrection(double x) {
        return x - x * x * polynomial(EXP_TERMS, x * x);
    }

    static double exp(double x) {
        if (x > OVERFLOW || x < UNDERFLOW) {
            return x > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        if (!(Math.abs(x) >= 0x1p-28)) {
            return 1 + x;
        }
        int k = doublings(x);
        double restHead = x - k * LN2_HEAD;
        double restTail = k * LN2_TAIL;
        double rest = restHead - restTail;
        double c = expCorrection(rest);
        return Math.scalb(1 - ((restTail - rest * c / (2 - c)) - restHead), k);
    }

    static double expm1(double x) {
        if (x > OVERFLOW || x < 0 && high(x) >= high(56 * LN2)) {
            return x > 0 ? Double.POSITIVE_INFINITY : -1;
        }
        if (!(Math.abs(x) >= 0x1p-54)) {
            return x;
        }
        int k = doublings(x);
        double restHead = x - k * LN2_HEAD;
        double rest = restHead - k * LN2_TAIL;
        double halfSquare = rest * (0.5 * rest);
        double series = polynomial(EXPM1_TERMS, halfSquare);
        double t = 3 - series * (0.5 * rest);
        double ratio = halfSquare * ((series - t) / (6 - rest * t));
        if (k == 0) {
            return rest - (rest * ratio - halfSquare);
        }
        double lost = (restHead - rest) - k * LN2_TAIL;
        return scaleMinusOne(rest, (rest * (ratio - lost) - lost) - halfSquare, k);
    }

    /** 2^k (1 + x - deficit) - 1, in the order that loses least for each k. */
    private static double scaleMinusOne(double x, double deficit, int k) {
        if (k == -1) {
            return 0.5 * (x - deficit) - 0.5;
        }
        if (k == 1) {
            return x < -0.25 ? -2 * (deficit - (x + 0.5)) : 1 + 2 * (x - deficit);
        }
        if (k < 0 || k > 56) {
            return Math.scalb(1 - (deficit - x), k) - 1;
        }
        double one = Math.scalb(1.0, -k);
        return Math.scalb(k < 20 ? (1 - one) - (deficit - x) : (x - (deficit + one)) + 1, k);
    }

    /** e^x / 2 for a large x, also where e^x alone would overflow. */
    private static double halfExp(double x) {
        if (high(x) < high(OVERFLOW)) {
            return 0.5 * exp(x);
        }
        double root = exp(0.5 * x);
        return x > HYPERBOLIC_OVERFLOW ? Double.POSITIVE_INFINITY : 0.5 * root * root;
    }

    static double sinh(double x) {
        double size = Math.abs(x);
        if (!(size >= 0x1p-28)) {
            return x;
        }
        if (size >= 22) {
            return Math.copySign(halfExp(size), x);
        }
        double t = expm1(size);
        return Math.copySign(0.5 * (size < 1 ? 2 * t - t * t / (t + 1) : t + t / (t + 1)), x);
    }

    static double cosh(double x) {
        double size = Math.abs(x);
        if (size >= 22) {
            return halfExp(size);
        }
        if (high(size) <= high(0.5 * LN2)) {
            double t = expm1(size);
            return 1 + t * t / (2 * (1 + t));
        }
        double power = exp(size);
        return 0.5 * power + 0.5 / power;
    }

    static double tanh(double x) {
        double size = Math.abs(x);
        if (!(size >= 0x1p-55)) {
            return x;
        }
        if (size >= 1) {
            return Math.copySign(size >= 22 ? 1 : 1 - 2 / (expm1(2 * size) + 2), x);
        }
        double t = expm1(-2 * size);
        return Math.copySign(-t / (t + 2), x);
    }
}
