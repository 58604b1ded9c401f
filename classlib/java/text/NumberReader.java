package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Parses one number for a DecimalFormat. */
final class NumberReader {
    /** Larger exponents make no difference to a double, and stay within a BigDecimal's scale. */
    private static final long EXPONENT_LIMIT = 1000000000;

    private final DecimalFormat format;
    private final String text;
    private final ParsePosition position;
    private int at;
    /** The signs that the affixes so far allow. */
    private boolean positive = true;
    private boolean negative = true;
    /** The number is digits * 10^exponent. */
    private final StringBuilder digits = new StringBuilder();
    private long exponent;

    NumberReader(DecimalFormat format, String text, ParsePosition position) {
        this.format = format;
        this.text = text;
        this.position = position;
        at = position.getIndex();
    }

    Number read() {
        if (accept(format.symbols.getNaN())) {
            return finish(Double.NaN);
        }
        readAffix(format.getPositivePrefix(), format.getNegativePrefix());
        boolean infinite = accept(format.symbols.getInfinity());
        if (!(positive || negative) || !(infinite || readDigits())) {
            position.setErrorIndex(position.getIndex());
            return null;
        }
        readAffix(format.getPositiveSuffix(), format.getNegativeSuffix());
        if (positive == negative) {
            position.setErrorIndex(at);
            return null;
        }
        if (infinite) {
            boolean upwards = positive == format.getMultiplier() >= 0;
            return finish(upwards ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        }
        return finish(format.isParseBigDecimal() ? exactValue() : nearestValue());
    }

    private Number finish(Number value) {
        position.setIndex(at);
        return value;
    }

    private boolean accept(String wanted) {
        boolean present = text.startsWith(wanted, at);
        at += present ? wanted.length() : 0;
        return present;
    }

    /** If both affixes are present, the longer one counts. */
    private void readAffix(String plus, String minus) {
        positive &= text.startsWith(plus, at);
        negative &= text.startsWith(minus, at);
        if (positive && negative) {
            positive = plus.length() >= minus.length();
            negative = minus.length() >= plus.length();
        }
        at += positive ? plus.length() : negative ? minus.length() : 0;
    }

    private int digitAt(int index) {
        if (index >= text.length()) {
            return -1;
        }
        int value = text.charAt(index) - format.symbols.getZeroDigit();
        return value >= 0 && value <= 9 ? value : Character.digit(text.charAt(index), 10);
    }

    private boolean readDigits() {
        boolean inFraction = false;
        // Grouping separators belong to the number only if a digit follows them.
        int dangling = -1;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (digitAt(at) >= 0) {
                digits.append(digitAt(at));
                exponent -= inFraction ? 1 : 0;
                dangling = -1;
            } else if (c == format.decimalSeparator()) {
                if (inFraction || format.isParseIntegerOnly()) {
                    break;
                }
                inFraction = true;
            } else if (c == format.groupingSeparator() && format.isGroupingUsed() && !inFraction) {
                dangling = at;
            } else {
                readExponent();
                break;
            }
        }
        at = dangling >= 0 ? dangling : at;
        return digits.length() > 0;
    }

    private void readExponent() {
        int start = at;
        if (!accept(format.symbols.getExponentSeparator())) {
            return;
        }
        int sign = accept(String.valueOf(format.symbols.getMinusSign())) ? -1 : 1;
        if (digitAt(at) < 0) {
            at = start;
            return;
        }
        long value = 0;
        for (; digitAt(at) >= 0; at++) {
            value = Math.min(value * 10 + digitAt(at), EXPONENT_LIMIT);
        }
        exponent += sign * value;
    }

    private BigDecimal decimal() {
        BigDecimal magnitude = new BigDecimal(new BigInteger(digits.toString()), (int) -exponent);
        return negative ? magnitude.negate() : magnitude;
    }

    private Number exactValue() {
        BigDecimal value = decimal();
        if (format.getMultiplier() == 0) {
            return value.signum() / 0.0;
        }
        BigDecimal divisor = BigDecimal.valueOf(format.getMultiplier());
        try {
            return value.divide(divisor);
        } catch (ArithmeticException endless) {
            return value.divide(divisor, format.getRoundingMode());
        }
    }

    /** A Long if the value is whole and fits, and else a Double. Negative zero is not whole. */
    private Number nearestValue() {
        int multiplier = format.getMultiplier();
        double value = Double.parseDouble((negative ? "-" : "") + digits + "e" + exponent);
        boolean zero = digits.toString().replace("0", "").isEmpty();
        if (multiplier != 0 && !zero && Math.abs(value) >= 1 && Math.abs(value) <= 0x1p63) {
            BigDecimal exact = decimal().stripTrailingZeros();
            if (exact.scale() <= 0 && exact.toBigInteger().bitLength() < 64) {
                long whole = exact.longValue();
                if (whole % multiplier == 0) {
                    return whole / multiplier;
                }
            }
        }
        value /= multiplier;
        boolean negativeZero = value == 0 && 1 / value < 0;
        boolean whole = (value == (long) value && !negativeZero) || format.isParseIntegerOnly();
        if (whole && multiplier != 0 && (zero || multiplier != 1)) {
            return (long) value;
        }
        return value;
    }
}
