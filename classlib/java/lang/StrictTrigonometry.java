package java.lang;

import static java.lang.StrictSupport.EXPONENT_SHIFT;
import static java.lang.StrictSupport.fromHigh;
import static java.lang.StrictSupport.head;
import static java.lang.StrictSupport.high;
import static java.lang.StrictSupport.polynomial;

import java.math.BigInteger;

/**
 * Sine, cosine and tangent. An angle is reduced to a number of quarter turns and a rest of at most
 * pi/4, which is carried as a double and a small tail, and given to a polynomial.
 */
final class StrictTrigonometry {
    private static final int SINE = 0;
    private static final int COSINE = 1;
    private static final int TANGENT = 2;

    /** pi/2 in pieces of 33 bits, and all that remains after each piece. */
    private static final double[] HALF_PI_PIECES = {
        0x1.921fb544p0, 0x1.0b4611a6p-34, 0x1.3198a2ep-69
    };
    private static final double[] HALF_PI_RESTS = {
        0x1.0b4611a626331p-34, 0x1.3198a2e037073p-69, 0x1.b839a252049c1p-104
    };

    // Huge angles are reduced in digits of 24 bits.
    private static final int DIGIT_BITS = 24;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final int GUARD_DIGITS = 4;
    private static final double[] HALF_PI_DIGITS = {
        0x1.921fb4p0, 0x1.4442dp-24, 0x1.846988p-48, 0x1.8cc516p-72, 0x1.01b838p-96
    };
    private static final String TWO_OVER_PI_HEX =
            "a2f9836e4e441529fc2757d1f534ddc0db6295993c439041fe5163abdebbc561b7246e3a424dd2e00649"
            + "2eea09d1921cfe1deb1cb129a73ee88235f52ebb4484e99c7026b45f7e413991d639835339f49c845f8b"
            + "bdf9283b1ff897ffde05980fef2f118b5a0a6d1f6d367ecf27cb09b74f463f669e5fea2d7527bac7ebe5"
            + "f17b3d0739f78a5292ea6bfb5fb11f8d5d0856033046fc7b6babf0cfbc209af4361da9e391615ee61b08"
            + "6599855f14a068408dffd8804d73273106061556ca73a8c960e27bc08c6b";

    private static final double SINE_CUBIC = -0x1.5555555555549p-3;
    private static final double[] SINE_TERMS = {
        0x1.111111110f8a6p-7, -0x1.a01a019c161d5p-13, 0x1.71de357b1fe7dp-19,
        -0x1.ae5e68a2b9cebp-26, 0x1.5d93a5acfd57cp-33
    };
    private static final double[] COSINE_TERMS = {
        0x1.555555555554cp-5, -0x1.6c16c16c15177p-10, 0x1.a01a019cb159p-16,
        -0x1.27e4f809c52adp-22, 0x1.1ee9ebdb4b1c4p-29, -0x1.8fae9be8838d4p-37
    };
    private static final double TANGENT_CUBIC = 0x1.5555555555563p-2;
    private static final double[] TANGENT_EVEN_TERMS = {
        0x1.111111110fe7ap-3, 0x1.664f48406d637p-6, 0x1.d6d22c9560328p-9,
        0x1.344d8f2f26501p-11, 0x1.47e88a03792a6p-14, -0x1.375cbdb605373p-16
    };
    private static final double[] TANGENT_ODD_TERMS = {
        0x1.ba1ba1bb341fep-5, 0x1.226e3e96e8493p-7, 0x1.7dbc8fee08315p-10,
        0x1.026f71a8d1068p-12, 0x1.2b80f32f0a7e9p-14, 0x1.b2a7074bf7ad4p-16
    };
    private static final double TANGENT_SERIES_LIMIT = 0x1.59428p-1;
    private static final double QUARTER_PI_TAIL = 0x1.1a62633145c07p-55;

    private StrictTrigonometry() {}

    static double sin(double x) {
        return x < 0 ? -reduce(SINE, -x) : reduce(SINE, x);
    }

    static double cos(double x) {
        return reduce(COSINE, Math.abs(x));
    }

    static double tan(double x) {
        return x < 0 ? -reduce(TANGENT, -x) : reduce(TANGENT, x);
    }

    private static double reduce(int function, double x) {
        int high = high(x);
        if (high <= high(Math.PI / 4)) {
            return evaluate(function, 0, x, 0);
        }
        if (high > high(0x1p19 * Math.PI)) {
            return Double.isFinite(x) ? reduceHuge(function, x) : Double.NaN;
        }
        int turns = high < high(0.75 * Math.PI) ? 1 : (int) (x * (2 / Math.PI) + 0.5);
        double rest = x - turns * HALF_PI_PIECES[0];
        double pending = turns * HALF_PI_RESTS[0];
        if (high == high(Math.PI / 2)) {
            rest -= HALF_PI_PIECES[1];
            pending = HALF_PI_RESTS[1];
        } else if (turns >= 32 || high == high(turns * (Math.PI / 2))) {
            // When many leading bits cancel, more pieces of pi/2 make up for them.
            for (int piece = 1; piece < HALF_PI_PIECES.length; piece++) {
                int cancelled = Math.getExponent(x) - Math.getExponent(rest - pending);
                if (cancelled <= (piece == 1 ? 16 : 49)) {
                    break;
                }
                double part = turns * HALF_PI_PIECES[piece];
                double smaller = rest - part;
                pending = turns * HALF_PI_RESTS[piece] - ((rest - smaller) - part);
                rest = smaller;
            }
        }
        double angle = rest - pending;
        return evaluate(function, turns, angle, (rest - angle) - pending);
    }

    /** Payne and Hanek: multiply by just those digits of 2/pi that bear on the last few turns. */
    private static double reduceHuge(int function, double x) {
        int exponent = Math.getExponent(x) - (DIGIT_BITS - 1);
        int skipped = Math.max((exponent - 3) / DIGIT_BITS, 0);
        int extra = GUARD_DIGITS;
        while (true) {
            BigInteger product = timesTwoOverPi(Math.scalb(x, -exponent), skipped, extra);
            int point = DIGIT_BITS * (skipped + extra + 1) - exponent;
            BigInteger turns = product.shiftRight(point - 1).add(BigInteger.ONE).shiftRight(1);
            BigInteger fraction = product.subtract(turns.shiftLeft(point));
            int digits = (fraction.abs().bitLength() + DIGIT_BITS - 1) / DIGIT_BITS;
            if (digits > GUARD_DIGITS) {
                return evaluateFraction(function, turns.intValue(), fraction, digits, point);
            }
            extra += GUARD_DIGITS + 1 - digits;
        }
    }

    /** Columns {@code first} to {@code first + extra} of a long multiplication. */
    private static BigInteger timesTwoOverPi(double factor, int first, int extra) {
        BigInteger product = BigInteger.ZERO;
        for (int column = first; column <= first + extra; column++) {
            long sum = 0;
            double rest = factor;
            for (int index = column; index >= 0 && rest != 0; index--) {
                long digit = (long) rest;
                sum += digit * Integer.parseInt(TWO_OVER_PI_HEX, 6 * index, 6 * index + 6, 16);
                rest = (rest - digit) * (1 << DIGIT_BITS);
            }
            product = product.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(sum));
        }
        return product;
    }

    /** The rest is a fraction of a quarter turn, with {@code point} bits after the point. */
    private static double evaluateFraction(
            int function, int turns, BigInteger fraction, int count, int point) {
        double[] digits = new double[count];
        double[] columns = new double[count];
        for (int i = 0; i < count; i++) {
            int place = DIGIT_BITS * (count - 1 - i);
            int digit = fraction.abs().shiftRight(place).intValue() & DIGIT_MASK;
            digits[i] = Math.scalb((double) digit * fraction.signum(), place - point);
            for (int k = 0; k <= i && k < HALF_PI_DIGITS.length; k++) {
                columns[i] += HALF_PI_DIGITS[k] * digits[i - k];
            }
        }
        double angle = 0;
        for (int i = count - 1; i >= 0; i--) {
            angle += columns[i];
        }
        double tail = -angle;
        for (double column : columns) {
            tail += column;
        }
        return evaluate(function, turns, angle, tail);
    }

    private static double evaluate(int function, int turns, double angle, double tail) {
        if (function == TANGENT) {
            return tangent(angle, tail, (turns & 1) != 0);
        }
        int quadrant = function == COSINE ? turns + 1 : turns;
        double value = (quadrant & 1) == 0 ? sine(angle, tail, turns != 0) : cosine(angle, tail);
        return (quadrant & 2) == 0 ? value : -value;
    }

    private static double sine(double x, double tail, boolean reduced) {
        if (high(x) < high(0x1p-27)) {
            return x;
        }
        double square = x * x;
        double cube = square * x;
        double higher = polynomial(SINE_TERMS, square);
        if (!reduced) {
            return x + cube * (SINE_CUBIC + square * higher);
        }
        return x - ((square * (0.5 * tail - cube * higher) - tail) - cube * SINE_CUBIC);
    }

    private static double cosine(double x, double tail) {
        int high = high(x);
        if (high < high(0x1p-27)) {
            return 1;
        }
        double square = x * x;
        double higher = square * (square * polynomial(COSINE_TERMS, square)) - x * tail;
        // Taking about x/4 out of both large terms keeps their difference exact.
        double shared = 0;
        if (high >= high(0.3)) {
            shared = high > high(0.78125) ? 0.28125 : fromHigh(high - (2 << EXPONENT_SHIFT));
        }
        return (1 - shared) - ((0.5 * square - shared) - higher);
    }

    /** tan x; or after an odd number of quarter turns, -1 / tan x. */
    private static double tangent(double x, double tail, boolean turned) {
        if (high(x) < high(0x1p-28)) {
            return turned ? negatedReciprocal(x, tail) : x;
        }
        if (Math.abs(x) < TANGENT_SERIES_LIMIT) {
            double excess = tangentExcess(x, tail);
            return turned ? negatedReciprocal(x, excess) : x + excess;
        }
        // Near pi/4, use tan(pi/4 - d) = (1 - tan d) / (1 + tan d).
        double sign = Math.signum(x);
        double distance = (Math.PI / 4 - sign * x) + (QUARTER_PI_TAIL - sign * tail);
        double excess = tangentExcess(distance, 0);
        double tan = distance + excess;
        double one = turned ? -1 : 1;
        return sign * (one - 2 * (distance - (tan * tan / (tan + one) - excess)));
    }

    /** tan(x + tail) - x. */
    private static double tangentExcess(double x, double tail) {
        double square = x * x;
        double cube = square * x;
        double higher = polynomial(TANGENT_EVEN_TERMS, square * square)
                + square * polynomial(TANGENT_ODD_TERMS, square * square);
        return (tail + square * (cube * higher + tail)) + TANGENT_CUBIC * cube;
    }

    /** -1 / (x + tail), with one correction step. */
    private static double negatedReciprocal(double x, double tail) {
        double sum = x + tail;
        double sumHead = head(sum);
        double sumTail = tail - (sumHead - x);
        double estimate = -1 / sum;
        double estimateHead = head(estimate);
        return estimateHead + estimate * ((1 + estimateHead * sumHead) + estimateHead * sumTail);
    }
}
