package java.util;

import static java.util.FormatSpecifier.ALTERNATE;
import static java.util.FormatSpecifier.GROUP;
import static java.util.FormatSpecifier.PARENTHESES;
import static java.util.FormatSpecifier.PLUS;
import static java.util.FormatSpecifier.SPACE;
import static java.util.FormatSpecifier.UPPER;
import static java.util.FormatSpecifier.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import takt.internal.DigitString;

/** The integer and floating-point conversions of Formatter. */
final class NumberConversions {
    private NumberConversions() {}

    static void appendInteger(StringBuilder out, FormatSpecifier format, Object argument) {
        long mask;
        if (argument instanceof Integer) {
            mask = 0xffffffffL;
        } else if (argument instanceof Long) {
            mask = -1;
        } else if (argument instanceof Short) {
            mask = 0xffff;
        } else if (argument instanceof Byte) {
            mask = 0xff;
        } else if (argument instanceof BigInteger big) {
            int radix = format.conversion == 'd' ? 10 : format.conversion == 'o' ? 8 : 16;
            appendInteger(out, format, big.signum() < 0, big.abs().toString(radix));
            return;
        } else {
            throw format.mismatch(argument);
        }
        long value = ((Number) argument).longValue();
        if (format.conversion != 'd') {
            format.forbid(PARENTHESES);
            format.forbid(SPACE);
            format.forbid(PLUS);
            String digits =
                    format.conversion == 'o'
                            ? Long.toOctalString(value & mask)
                            : Long.toHexString(value & mask);
            appendInteger(out, format, false, digits);
        } else if (format.flags == 0) {
            out.append(value);
        } else {
            String digits = Long.toString(value);
            appendInteger(out, format, value < 0, value < 0 ? digits.substring(1) : digits);
        }
    }

    private static void appendInteger(
            StringBuilder out, FormatSpecifier format, boolean negative, String digits) {
        int from = appendSign(out, format, negative);
        if (format.has(ALTERNATE)) {
            out.append(format.conversion == 'o' ? "0" : format.has(UPPER) ? "0X" : "0x");
        }
        int digitsStart = out.length();
        out.append(format.has(UPPER) ? digits.toUpperCase(Locale.ROOT) : digits);
        group(out, format, digitsStart);
        finish(out, format, negative, from, digitsStart);
    }

    static void appendFloat(StringBuilder out, FormatSpecifier format, Object argument) {
        if (argument instanceof Double || argument instanceof Float) {
            appendDouble(out, format, ((Number) argument).doubleValue());
        } else if (argument instanceof BigDecimal big && format.conversion != 'a') {
            String unscaled = big.unscaledValue().abs().toString();
            appendDecimal(out, format, big.signum() < 0, new DigitString(unscaled, -big.scale()));
        } else {
            throw format.mismatch(argument);
        }
    }

    private static void appendDouble(StringBuilder out, FormatSpecifier format, double value) {
        if (value != value) {
            out.append(format.has(UPPER) ? "NAN" : "NaN");
            return;
        }
        boolean negative = value < 0 || (value == 0 && 1 / value < 0);
        double magnitude = negative ? -value : value;
        if (magnitude == Double.POSITIVE_INFINITY) {
            appendSign(out, format, negative);
            out.append(format.has(UPPER) ? "INFINITY" : "Infinity");
            out.append(negative && format.has(PARENTHESES) ? ")" : "");
        } else if (format.conversion == 'a') {
            int from = appendSign(out, format, negative);
            String text = hexadecimal(magnitude, format.precision);
            out.append(format.has(UPPER) ? text.toUpperCase(Locale.ROOT) : text);
            finish(out, format, negative, from, out.length() - text.length() + 2);
        } else {
            appendDecimal(out, format, negative, DigitString.of(magnitude));
        }
    }

    private static void appendDecimal(
            StringBuilder out, FormatSpecifier format, boolean negative, DigitString digits) {
        int from = appendSign(out, format, negative);
        int digitsStart = out.length();
        int decimals = format.precision < 0 ? 6 : format.precision;
        boolean scientific = format.conversion == 'e';
        if (format.conversion == 'g') {
            int significant = Math.max(decimals, 1);
            digits.roundHalfUp(significant);
            int exponent = digits.isZero() ? 0 : digits.point - 1;
            scientific = exponent < -4 || exponent >= significant;
            decimals = significant - 1 - (scientific ? 0 : exponent);
        }
        digits.roundHalfUp((long) decimals + (scientific ? 1 : digits.point));
        int point = scientific ? 1 : digits.point;
        digits.appendTo(out, point > 0 ? 0 : point - 1, point);
        group(out, format, digitsStart);
        if (decimals > 0 || format.has(ALTERNATE)) {
            out.append('.');
        }
        digits.appendTo(out, point, (long) point + decimals);
        if (scientific) {
            int exponent = digits.isZero() ? 0 : digits.point - 1;
            out.append(format.has(UPPER) ? 'E' : 'e').append(exponent < 0 ? '-' : '+');
            out.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent));
        }
        finish(out, format, negative, from, digitsStart);
    }

    /** With 1 to 12 digits the value is normalised and rounded half to even. */
    private static String hexadecimal(double magnitude, int precision) {
        int wanted = precision == 0 ? 1 : precision;
        String text = Double.toHexString(magnitude);
        if (wanted > 0 && wanted < 13 && magnitude != 0) {
            int exponent = Math.getExponent(magnitude * (magnitude < 1 ? 0x1p54 : 1));
            exponent -= magnitude < 1 ? 54 : 0;
            double rounded = Math.rint(Math.scalb(magnitude, 4 * wanted - exponent));
            text = Double.toHexString(Math.scalb(rounded, -4 * wanted));
            int carry = text.endsWith("p1") ? 1 : 0;
            text = text.substring(0, text.length() - 1) + (exponent + carry);
        }
        int mark = text.indexOf('p');
        int missing = wanted - (mark - "0x1.".length());
        return text.substring(0, mark) + "0".repeat(Math.max(missing, 0)) + text.substring(mark);
    }

    /** Returns where the number starts. */
    private static int appendSign(StringBuilder out, FormatSpecifier format, boolean negative) {
        int from = out.length();
        if (negative) {
            out.append(format.has(PARENTHESES) ? '(' : '-');
        } else if ((format.flags & (PLUS | SPACE)) != 0) {
            out.append(format.has(PLUS) ? '+' : ' ');
        }
        return from;
    }

    private static void group(StringBuilder out, FormatSpecifier format, int digitsStart) {
        if ((format.flags & GROUP) != 0) {
            for (int at = out.length() - 3; at > digitsStart; at -= 3) {
                out.insert(at, ',');
            }
        }
    }

    private static void finish(
            StringBuilder out, FormatSpecifier format, boolean negative, int from, int zerosAt) {
        if (negative && format.has(PARENTHESES)) {
            out.append(')');
        }
        if ((format.flags & ZERO) != 0) {
            format.pad(out, from, zerosAt, "0");
        }
    }
}
