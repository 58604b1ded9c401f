package java.lang;

import takt.internal.Decimal;
import takt.internal.FloatBits;

/** Lays floating-point numbers out as text. A float is passed as the double of equal value. */
final class FloatText {
    private static final int LOWEST_PLAIN_EXPONENT = -3;
    private static final int HIGHEST_PLAIN_EXPONENT = 6;

    private FloatText() {}

    private static String nonFinite(double value) {
        return value > 0 ? "Infinity" : value < 0 ? "-Infinity" : "NaN";
    }

    static String decimal(double value, boolean single) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        int sign = Double.doubleToRawLongBits(value) < 0 ? 1 : 0;
        if (value == 0) {
            return sign == 0 ? "0.0" : "-0.0";
        }
        Decimal decimal = single ? Decimal.of((float) value) : Decimal.of(value);
        int length = IntegerText.decimalLength(decimal.digits);
        int exponent = decimal.exponent + length - 1;
        boolean plain = exponent >= LOWEST_PLAIN_EXPONENT && exponent <= HIGHEST_PLAIN_EXPONENT;

        // How many of the digits stand before the point; if negative, how many zeros follow it.
        int whole = plain ? exponent + 1 : 1;
        int point = sign + Math.max(whole, 1);
        int end = point + 1 + Math.max(length - whole, 1);
        char[] text = new char[plain ? end : end + 1 + IntegerText.decimalLength(exponent)];
        for (int i = 0; i < end; i++) {
            text[i] = '0';
        }
        if (whole >= length) {
            IntegerText.writeDecimal(decimal.digits, text, sign + length);
        } else {
            IntegerText.writeDecimal(decimal.digits, text, end);
            for (int i = point - whole; i < point; i++) {
                text[i] = text[i + 1];
            }
        }
        text[point] = '.';
        if (sign != 0) {
            text[0] = '-';
        }
        if (!plain) {
            text[end] = 'E';
            IntegerText.writeDecimal(exponent, text, text.length);
        }
        return new String(text, true);
    }

    /** Below two to the power {@code minExponent}, the value is shown as subnormal. */
    static String hexadecimal(double value, int minExponent) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        String prefix = Double.doubleToRawLongBits(value) < 0 ? "-0x" : "0x";
        if (value == 0) {
            return prefix + "0.0p0";
        }
        int exponent = Math.max(Math.getExponent(value), minExponent);
        long significand = (long) Math.scalb(Math.abs(value), FloatBits.FRACTION_BITS - exponent);
        // A 1 in front keeps the leading zeros.
        String digits = Long.toHexString(1L << FloatBits.FRACTION_BITS + 4 | significand);
        int end = digits.length();
        while (end > 3 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return prefix + digits.charAt(1) + "." + digits.substring(2, end) + "p" + exponent;
    }
}
