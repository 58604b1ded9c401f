package java.lang;

import static java.lang.StrictSupport.head;
import static java.lang.StrictSupport.high;
import static java.lang.StrictSupport.polynomial;

/** The inverse trigonometric functions. */
final class StrictArcs {
    private static final double HALF_PI = Math.PI / 2;
    private static final double HALF_PI_TAIL = 0x1.1a62633145c07p-54;

    private static final double[] ASIN_NUMERATOR = {
        0x1.5555555555555p-3, -0x1.4d61203eb6f7dp-2, 0x1.9c1550e884455p-3,
        -0x1.48228b5688f3bp-5, 0x1.9efe07501b288p-11, 0x1.23de10dfdf709p-15
    };
    private static final double[] ASIN_DENOMINATOR = {
        1, -0x1.33a271c8a2d4bp1, 0x1.02ae59c598ac8p1, -0x1.6066c1b8d0159p-1, 0x1.3b8c5b12e9282p-4
    };

    private static final double[] ATAN_EVEN_TERMS = {
        0x1.555555555550dp-2, 0x1.24924920083ffp-3, 0x1.745cdc54c206ep-4,
        0x1.10d66a0d03d51p-4, 0x1.97b4b24760debp-5, 0x1.0ad3ae322da11p-6
    };
    private static final double[] ATAN_ODD_TERMS = {
        -0x1.999999998ebc4p-3, -0x1.c71c6fe231671p-4, -0x1.3b0f2af749a6dp-4,
        -0x1.dde2d52defd9ap-5, -0x1.2b4442c6a6c2fp-5
    };

    private StrictArcs() {}

    /** asin(x) / x - 1, from the square of an x of at most one half. */
    private static double asinExcess(double square) {
        return square * polynomial(ASIN_NUMERATOR, square) / polynomial(ASIN_DENOMINATOR, square);
    }

    /** What the head of a square root lacks. */
    private static double rootTail(double square, double root) {
        return (square - head(root) * head(root)) / (root + head(root));
    }

    static double asin(double x) {
        double size = Math.abs(x);
        if (!(size < 1)) {
            return size == 1 ? x * HALF_PI : Double.NaN;
        }
        if (size < 0.5) {
            return size < 0x1p-27 ? x : x + x * asinExcess(x * x);
        }
        // asin x = pi/2 - 2 asin sqrt((1 - x) / 2)
        double square = (1 - size) * 0.5;
        double root = Math.sqrt(square);
        double excess = asinExcess(square);
        if (high(x) >= high(0.975)) {
            return Math.copySign(HALF_PI - (2 * (root + root * excess) - HALF_PI_TAIL), x);
        }
        double small = 2 * root * excess - (HALF_PI_TAIL - 2 * rootTail(square, root));
        return Math.copySign(HALF_PI / 2 - (small - (HALF_PI / 2 - 2 * head(root))), x);
    }

    static double acos(double x) {
        double size = Math.abs(x);
        if (!(size < 1)) {
            return x == 1 ? 0 : x == -1 ? Math.PI : Double.NaN;
        }
        if (size < 0.5) {
            return HALF_PI - (x - (HALF_PI_TAIL - x * asinExcess(x * x)));
        }
        double square = (1 - size) * 0.5;
        double root = Math.sqrt(square);
        double excess = asinExcess(square) * root;
        return x < 0
                ? Math.PI - 2 * (root + (excess - HALF_PI_TAIL))
                : 2 * (head(root) + (excess + rootTail(square, root)));
    }

    /** x - atan x, for a small x. */
    private static double atanDeficit(double x) {
        double square = x * x;
        double fourth = square * square;
        return x * (square * polynomial(ATAN_EVEN_TERMS, fourth)
                + fourth * polynomial(ATAN_ODD_TERMS, fourth));
    }

    /** A known angle, in two parts, plus the small angle that has this tangent. */
    private static double addAtan(double angle, double angleTail, double tangent) {
        return angle - ((atanDeficit(tangent) - angleTail) - tangent);
    }

    static double atan(double x) {
        double t = Math.abs(x);
        if (t < 0.4375) {
            return t < 0x1p-29 ? x : x - atanDeficit(x);
        }
        // Start from the nearest of atan 0.5, atan 1, atan 1.5 and atan infinity.
        double angle;
        if (t < 0.6875) {
            angle = addAtan(0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56, (2 * t - 1) / (2 + t));
        } else if (t < 1.1875) {
            angle = addAtan(HALF_PI / 2, HALF_PI_TAIL / 2, (t - 1) / (t + 1));
        } else if (t < 2.4375) {
            angle = addAtan(0x1.f730bd281f69bp-1, 0x1.007887af0cbbdp-56, (t - 1.5) / (1 + 1.5 * t));
        } else {
            angle = addAtan(HALF_PI, HALF_PI_TAIL, -1 / t);
        }
        return Math.copySign(angle, x);
    }

    static double atan2(double y, double x) {
        if (x != x || y != y) {
            return Double.NaN;
        }
        return x == 1 ? atan(y) : Math.copySign(upperAngle(Math.abs(y), x), y);
    }

    /** atan2 for a y that is not negative. */
    private static double upperAngle(double y, double x) {
        boolean left = Double.doubleToRawLongBits(x) < 0;
        boolean vertical = x == 0 || y == Double.POSITIVE_INFINITY;
        if (y == 0 || Double.isInfinite(x) && !vertical) {
            return left ? Math.PI : 0;
        }
        if (vertical) {
            return Double.isFinite(x) ? HALF_PI : left ? 0.75 * Math.PI : 0.25 * Math.PI;
        }
        int steepness = (high(y) - high(x)) >> StrictSupport.EXPONENT_SHIFT;
        double angle = steepness > 60 ? HALF_PI : atan(Math.abs(y / x));
        return left ? Math.PI - (angle - 2 * HALF_PI_TAIL) : angle;
    }
}
