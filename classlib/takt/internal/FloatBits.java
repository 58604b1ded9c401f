package takt.internal;

import java.math.BigInteger;

/**
 * Takes doubles apart, and rounds exact magnitudes to the nearest double or float. A float result
 * is returned as the double of equal value.
 *
 * <p>Intermediate results are "rounded to odd": cut off, with the lowest bit set if anything was
 * lost. With two bits to spare, such a value rounds exactly as the true one does.
 */
public final class FloatBits {
    public static final int FRACTION_BITS = 52;
    static final int SINGLE_FRACTION_BITS = 23;

    /** The highest power of five that fits in a long. */
    static final int MAX_POWER_OF_FIVE = 27;

    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

    /** The width of an intermediate result that is rounded to odd. */
    private static final int WORKING_BITS = 56;

    /** A power of two beyond which everything rounds to zero or to infinity. */
    private static final int OUT_OF_RANGE = 1100;

    private static final double LOG2_OF_TEN = 3.321928094887362;

    static final long[] POWERS_OF_FIVE = new long[MAX_POWER_OF_FIVE + 1];

    static {
        POWERS_OF_FIVE[0] = 1;
        for (int i = 1; i <= MAX_POWER_OF_FIVE; i++) {
            POWERS_OF_FIVE[i] = POWERS_OF_FIVE[i - 1] * 5;
        }
    }

    private FloatBits() {}

    /** The magnitude of a finite value is its significand times two to its exponent. */
    public static long significand(double value) {
        long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
        return bits < HIDDEN_BIT ? bits : bits & (HIDDEN_BIT - 1) | HIDDEN_BIT;
    }

    public static int exponent(double value) {
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
    }

    /** Rounds significand * 2^exponent. */
    public static double fromBinary(long significand, long exponent, boolean single) {
        int width = Long.SIZE - Long.numberOfLeadingZeros(significand);
        int fractionBits = single ? SINGLE_FRACTION_BITS : FRACTION_BITS;
        int minExponent = single ? Float.MIN_EXPONENT : Double.MIN_EXPONENT;
        long top = Math.max(exponent + width - 1, minExponent);
        long dropped = top - fractionBits - exponent;
        if (significand == 0 || dropped > width) {
            return 0;
        }
        if (top > (single ? Float.MAX_EXPONENT : Double.MAX_EXPONENT)) {
            return Double.POSITIVE_INFINITY;
        }
        long kept = dropped <= 0 ? significand << -dropped : significand >>> dropped;
        if (dropped > 0) {
            long half = 1L << (dropped - 1);
            long rest = significand - (kept << dropped);
            kept += rest > half || rest == half && (kept & 1) != 0 ? 1 : 0;
        }
        // The hidden bit, and any carry out of it, add to the exponent field.
        long bits = ((top - minExponent) << fractionBits) + kept;
        return single ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    /** Rounds significand * 2^exponent. */
    public static double fromBinary(BigInteger significand, long exponent, boolean single) {
        int excess = significand.bitLength() - WORKING_BITS;
        return fromBinary(scaleToOdd(significand, -excess, 0), exponent + excess, single);
    }

    /** Rounds digits * 10^exponent. */
    public static double fromDecimal(long digits, long exponent, boolean single) {
        if (digits == 0) {
            return 0;
        }
        if (exponent > MAX_POWER_OF_FIVE || exponent <= -MAX_POWER_OF_FIVE) {
            return fromDecimal(BigInteger.valueOf(digits), exponent, single);
        }
        int tens = Math.abs((int) exponent);
        long fives = POWERS_OF_FIVE[tens];
        if ((digits | fives) < HIDDEN_BIT << 1 && !single) {
            // Both operands are exact, so the one operation rounds correctly.
            double power = (double) fives * (1L << tens);
            return exponent < 0 ? digits / power : digits * power;
        }
        if (exponent < 0) {
            return fromQuotient(digits, fives, exponent, single);
        }
        int width = 2 * Long.SIZE - Long.numberOfLeadingZeros(digits)
                - Long.numberOfLeadingZeros(fives);
        int excess = width - WORKING_BITS;
        return fromBinary(multiplyToOdd(digits, fives, -excess), exponent + excess, single);
    }

    /** Rounds digits * 10^exponent. */
    public static double fromDecimal(BigInteger digits, long exponent, boolean single) {
        double log2 = digits.bitLength() + exponent * LOG2_OF_TEN;
        if (digits.signum() == 0 || log2 < -OUT_OF_RANGE) {
            return 0;
        }
        if (log2 > OUT_OF_RANGE) {
            return Double.POSITIVE_INFINITY;
        }
        int shift = WORKING_BITS + 2 - (int) log2;
        int tens = (int) exponent;
        return fromBinary(scaleToOdd(digits, shift + tens, tens), -shift, single);
    }

    /** Rounds dividend / divisor * 2^exponent, by long division in the bits the divisor leaves. */
    private static double fromQuotient(long dividend, long divisor, long exponent, boolean single) {
        long quotient = dividend / divisor;
        long rest = dividend % divisor;
        int room = Long.numberOfLeadingZeros(divisor) - 1;
        while (quotient >>> WORKING_BITS == 0) {
            int step = Math.min(room, Long.numberOfLeadingZeros(quotient) - 1);
            quotient = quotient << step | (rest << step) / divisor;
            rest = (rest << step) % divisor;
            exponent -= step;
        }
        return fromBinary(rest == 0 ? quotient : quotient | 1, exponent, single);
    }

    /** x * y * 2^twos, rounded to odd. The result must fit. */
    static long multiplyToOdd(long x, long y, int twos) {
        long low = x * y;
        if (twos >= 0) {
            return low << twos;
        }
        long high = Math.multiplyHigh(x, y);
        if (twos > -Long.SIZE) {
            return high << twos | low >>> -twos | (low << twos == 0 ? 0 : 1);
        }
        long kept = high >>> -twos;
        return low == 0 && kept << -twos == high ? kept : kept | 1;
    }

    /** x * 2^twos * 5^fives, rounded to odd. The result must fit. */
    static long scaleToOdd(BigInteger x, int twos, int fives) {
        BigInteger power = BigInteger.valueOf(5).pow(Math.abs(fives));
        BigInteger product = fives > 0 ? x.multiply(power) : x;
        boolean exact = product.getLowestSetBit() >= -twos || product.signum() == 0;
        BigInteger result = product.shiftLeft(twos);
        if (fives < 0) {
            BigInteger[] parts = result.divideAndRemainder(power);
            result = parts[0];
            exact &= parts[1].signum() == 0;
        }
        return exact ? result.longValue() : result.longValue() | 1;
    }
}
