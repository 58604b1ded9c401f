package takt.internal;

import java.math.BigInteger;

/**
 * The shortest decimal that reads back as a given float or double: digits * 10^exponent, without
 * trailing zeros. Of several such decimals it is the nearest. The sign is ignored.
 *
 * <p>The value and the two ends of its rounding interval are scaled by a power of ten that makes
 * the interval several units wide, and then digits are dropped while it still holds a whole number.
 * The scaling is exact. It needs big numbers only outside roughly 1e-10 to 1e17.
 */
public final class Decimal {
    /** 2^32 * log10(2). */
    private static final long LOG10_OF_TWO = 1292913986L;

    public final long digits;
    public final int exponent;

    private Decimal(long digits, int exponent) {
        while (digits != 0 && digits % 10 == 0) {
            digits /= 10;
            exponent++;
        }
        this.digits = digits;
        this.exponent = exponent;
    }

    public static Decimal of(double value) {
        double magnitude = Math.abs(value);
        if (magnitude < 0x1p53 && magnitude == (long) magnitude) {
            return new Decimal((long) magnitude, 0);
        }
        long significand = FloatBits.significand(value);
        boolean binade = significand == 1L << FloatBits.FRACTION_BITS;
        return shortest(
                significand, FloatBits.exponent(value), binade && magnitude > Double.MIN_NORMAL);
    }

    public static Decimal of(float value) {
        float magnitude = Math.abs(value);
        if (magnitude < 0x1p24f && magnitude == (int) magnitude) {
            return new Decimal((int) magnitude, 0);
        }
        int twos = Math.max(Math.getExponent(value), Float.MIN_EXPONENT)
                - FloatBits.SINGLE_FRACTION_BITS;
        long significand = FloatBits.significand(value) >> (twos - FloatBits.exponent(value));
        boolean binade = significand == 1L << FloatBits.SINGLE_FRACTION_BITS;
        return shortest(significand, twos, binade && magnitude > Float.MIN_NORMAL);
    }

    /** At the start of a binade, the next lower number is half as far away as the next higher. */
    private static Decimal shortest(long significand, int twos, boolean startsBinade) {
        int tens = (int) (twos * LOG10_OF_TWO >> 32) - 1;

        // These count quarters of 10^tens, so that halves and exactness can be told.
        long quarters = 4 * significand;
        long lower = scale(quarters - (startsBinade ? 1 : 2), twos, tens);
        long middle = scale(quarters, twos, tens);
        long upper = scale(quarters + 2, twos, tens);

        // A tie reads back as the even significand, so an odd one does not own its ends.
        long open = significand & 1;
        long first = (lower + open + 3) >> 2;
        long last = (upper - open) >> 2;

        // Java shows two digits anyway, so there is nothing to gain below two.
        long unit = 4;
        for (int step = 10_000, places = 4; step > 1; step = step > 10 ? 10 : 1, places = 1) {
            while (last >= 10 * step && last / step * step >= first) {
                first = (first + step - 1) / step;
                last /= step;
                unit *= step;
                tens += places;
            }
        }
        long nearest = middle / unit;
        long twiceRest = 2 * (middle - nearest * unit);
        if (twiceRest > unit || twiceRest == unit && (nearest & 1) != 0) {
            nearest++;
        }
        return new Decimal(Math.min(Math.max(nearest, first), last), tens);
    }

    /** x * 2^twos / 10^tens, rounded to odd. */
    private static long scale(long x, int twos, int tens) {
        int shift = twos - tens;
        if (tens <= 0 && tens >= -FloatBits.MAX_POWER_OF_FIVE) {
            return FloatBits.multiplyToOdd(x, FloatBits.POWERS_OF_FIVE[-tens], shift);
        }
        if (tens > 0 && shift < Long.numberOfLeadingZeros(x)) {
            long power = FloatBits.POWERS_OF_FIVE[tens];
            return (x << shift) / power | ((x << shift) % power == 0 ? 0 : 1);
        }
        return FloatBits.scaleToOdd(BigInteger.valueOf(x), shift, -tens);
    }
}
