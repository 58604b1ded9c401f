package java.lang;

import static java.lang.StrictSupport.EXPONENT_SHIFT;
import static java.lang.StrictSupport.HIGH_FRACTION;
import static java.lang.StrictSupport.fromHigh;
import static java.lang.StrictSupport.head;
import static java.lang.StrictSupport.high;
import static java.lang.StrictSupport.polynomial;

/** Powers and roots. x^y is 2^(y log2 x), with each step carried as a head and a tail. */
final class StrictPowers {
    private static final double[] LOG_TERMS = {
        0x1.3333333333303p-1, 0x1.b6db6db6fabffp-2, 0x1.55555518f264dp-2,
        0x1.17460a91d4101p-2, 0x1.d864a93c9db65p-3, 0x1.a7e284a454eefp-3
    };

    private static final double LN2 = 0x1.62e42fefa39efp-1;
    private static final double LN2_HEAD = 0x1.62e43p-1;
    private static final double LN2_TAIL = -0x1.05c610ca86c39p-29;
    private static final double LOG2_E = 0x1.71547652b82fep0;
    private static final double LOG2_E_HEAD = 0x1.715476p0;
    private static final double LOG2_E_TAIL = 0x1.4ae0bf85ddf44p-26;
    private static final double LOG2_1_5_HEAD = 0x1.2b8034p-1;
    private static final double LOG2_1_5_TAIL = 0x1.cfdeb43cfd006p-27;

    /** 2 / (3 ln 2), which turns the series into a logarithm to base two. */
    private static final double SCALE = 0x1.ec709dc3a03fdp-1;

    private static final double SCALE_HEAD = 0x1.ec709ep-1;
    private static final double SCALE_TAIL = -0x1.e2fe0145b01f5p-28;

    /** A third of a number's high word, plus this, is its cube root to five bits. */
    private static final int CUBE_ROOT_BIAS = 715094163;

    private StrictPowers() {}

    static double pow(double x, double y) {
        if (y == 0) {
            return 1;
        }
        double size = Math.abs(x);
        if (x != x || y != y || size == 1 && Double.isInfinite(y)) {
            return Double.NaN;
        }
        boolean whole = y == Math.rint(y);
        if (x < 0 && !whole && x != Double.NEGATIVE_INFINITY) {
            return Double.NaN;
        }
        boolean odd = whole && y / 2 != Math.rint(y / 2);
        return odd ? Math.copySign(positivePower(size, y), x) : positivePower(size, y);
    }

    private static double positivePower(double x, double y) {
        if (x == 1 || y == 1) {
            return x;
        }
        if (y == 2 || y == -1 || y == 0.5) {
            return y == 2 ? x * x : y == -1 ? 1 / x : Math.sqrt(x);
        }
        boolean hugeExponent = high(y) > high(0x1p31);
        boolean nearOne = high(x) == high(1) || high(x) == high(1) - 1;
        if (x == 0 || Double.isInfinite(x) || Double.isInfinite(y) || hugeExponent && !nearOne) {
            return x > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        if (!hugeExponent) {
            return powerBySeries(x, y);
        }
        double t = x - 1;
        double deficit = t * t * (0.5 - t * (1.0 / 3 - t * 0.25));
        double large = LOG2_E_HEAD * t;
        double small = t * LOG2_E_TAIL - deficit * LOG2_E;
        double logHead = head(large + small);
        return powerFromLog(logHead, small - (logHead - large), y);
    }

    private static double powerBySeries(double x, double y) {
        // x = 2^k m, where m is close to a centre of 1 or 1.5.
        int k = StrictLogarithms.floorLog2(x);
        int fraction = high(Math.scalb(x, -k)) & HIGH_FRACTION;
        k += fraction >= 0xbb67a ? 1 : 0; // From the square root of 3.
        boolean middle = fraction > 0x3988e && fraction < 0xbb67a; // From that of 1.5.
        double m = Math.scalb(x, -k);
        double centre = middle ? 1.5 : 1;

        // s = (m - centre) / (m + centre)
        double reciprocal = 1 / (m + centre);
        double s = (m - centre) * reciprocal;
        double sHead = head(s);
        double sumHead = fromHigh((high(m) >> 1 | 0x20000000) + (middle ? 0xc0000 : 0x80000));
        double sumTail = m - (sumHead - centre);
        double sTail = reciprocal * (((m - centre) - sHead * sumHead) - sHead * sumTail);

        // ln(m / centre) = 2/3 s (3 + s^2 + ...)
        double square = s * s;
        double higher = square * square * polynomial(LOG_TERMS, square) + sTail * (sHead + s);
        double factorHead = head(3 + sHead * sHead + higher);
        double factorTail = higher - ((factorHead - 3) - sHead * sHead);
        double large = sHead * factorHead;
        double small = sTail * factorHead + factorTail * s;
        double seriesHead = head(large + small);
        double seriesTail = small - (seriesHead - large);

        double centreLog = middle ? LOG2_1_5_HEAD : 0;
        double scaledHead = SCALE_HEAD * seriesHead;
        double scaledTail =
                SCALE_TAIL * seriesHead + seriesTail * SCALE + (middle ? LOG2_1_5_TAIL : 0);
        double logHead = head(scaledHead + scaledTail + centreLog + k);
        return powerFromLog(logHead, scaledTail - (logHead - k - centreLog - scaledHead), y);
    }

    /** 2^(y (logHead + logTail)). */
    private static double powerFromLog(double logHead, double logTail, double y) {
        double large = head(y) * logHead;
        double small = (y - head(y)) * logHead + y * logTail;
        double total = large + small;
        if (total > 1024 || total < -1075) {
            return total > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        int k = high(total) > high(0.5) ? (int) (total + Math.copySign(0.5, total)) : 0;
        large -= k;

        double restHead = head(small + large);
        double first = restHead * LN2_HEAD;
        double second = (small - (restHead - large)) * LN2 + restHead * LN2_TAIL;
        double z = first + second;
        double lost = second - (z - first);
        double c = StrictExponentials.expCorrection(z);
        return Math.scalb(1 - ((z * c / (c - 2) - (lost + z * lost)) - z), k);
    }

    static double cbrt(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return x;
        }
        double size = Math.abs(x);
        double root = size < Double.MIN_NORMAL
                ? fromHigh(high(size * 0x1p54) / 3 + CUBE_ROOT_BIAS - (18 << EXPONENT_SHIFT))
                : fromHigh(high(size) / 3 + CUBE_ROOT_BIAS);

        // A rational step reaches 23 bits. Rounded up to a head, the root then squares exactly.
        double s = 19.0 / 35 + root * root / size * root;
        root *= 5.0 / 14 + 45.0 / 28 / (s + 99.0 / 70 + -864.0 / 1225 / s);
        root = fromHigh(high(root) + 1);

        double quotient = size / (root * root);
        return Math.copySign(root + root * ((quotient - root) / (root + root + quotient)), x);
    }

    static double hypot(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double a = Math.max(Math.abs(x), Math.abs(y));
        double b = Math.min(Math.abs(x), Math.abs(y));
        if (!(b > 0) || high(a) - high(b) > 60 << EXPONENT_SHIFT) {
            return a + b;
        }
        // Scaling keeps the squares in range.
        if (b < Double.MIN_NORMAL) {
            return 0x1p-1022 * rootOfSquares(a * 0x1p1022, b * 0x1p1022);
        }
        double scale = high(a) > high(0x1p500) ? 0x1p600 : b < 0x1p-500 ? 0x1p-600 : 1;
        return scale * rootOfSquares(a / scale, b / scale);
    }

    /** For a >= b; the larger terms are split so that they are exact. */
    private static double rootOfSquares(double a, double b) {
        double difference = a - b;
        if (difference > b) {
            double aHead = head(a);
            return Math.sqrt(aHead * aHead + (b * b + (a - aHead) * (a + aHead)));
        }
        double twiceHead = head(a + a);
        double cross = twiceHead * (b - head(b)) + (a + a - twiceHead) * b;
        return Math.sqrt(twiceHead * head(b) + (difference * difference + cross));
    }
}
