package java.lang;

import java.math.BigInteger;
import takt.internal.FloatBits;

/** Reads the syntax of Double.valueOf. The result is rounded once, to a double or to a float. */
final class FloatParser {
    /** One more digit, decimal or hexadecimal, can be added to any number below this. */
    private static final long HEAD_LIMIT = 1L << 58;

    /** No point halfway between two doubles has this many significant decimal digits. */
    private static final int DECISIVE_DIGITS = 800;

    /** Larger than any exponent that the digits of a string could make up for. */
    private static final long EXPONENT_LIMIT = 1L << 40;

    private final String text;
    private int position;

    /** The leading digits of the significand, as many as fit. */
    private long head;

    /** The place of the last digit of {@code head}, as a power of the radix. */
    private long headPlace;

    /** Whether a digit after those of {@code head} is not zero. */
    private boolean truncated;

    private FloatParser(String text) {
        this.text = text;
    }

    static double parse(String text, boolean single) {
        String trimmed = text.trim();
        if (trimmed.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        FloatParser parser = new FloatParser(trimmed);
        boolean negative = parser.readSign();
        double magnitude = parser.readMagnitude(single);
        return negative && magnitude == magnitude ? -magnitude : magnitude;
    }

    /** Skips the next char if it is this lower-case letter, in either case. */
    private boolean skipLetter(char letter) {
        boolean found = position < text.length() && (text.charAt(position) | 'a' - 'A') == letter;
        position += found ? 1 : 0;
        return found;
    }

    private boolean readSign() {
        char c = position < text.length() ? text.charAt(position) : '\0';
        position += c == '-' || c == '+' ? 1 : 0;
        return c == '-';
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw IntegerText.malformed(text, 10);
        }
    }

    private double readMagnitude(boolean single) {
        int start = position;
        require(start < text.length());
        if (text.charAt(start) > '9') {
            String word = text.substring(start);
            require(word.equals("NaN") || word.equals("Infinity"));
            return word.equals("NaN") ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        position++;
        boolean hex = text.charAt(start) == '0' && skipLetter('x');
        position = hex ? position : start;
        readSignificand(hex);
        int end = position;
        boolean hasExponent = skipLetter(hex ? 'p' : 'e');
        require(hasExponent || !hex);
        long exponent = hasExponent ? readExponent() : 0;
        if (position < text.length()) {
            require((skipLetter('d') || skipLetter('f')) && position == text.length());
        }
        if (hex) {
            long roundedToOdd = truncated ? head | 1 : head;
            return FloatBits.fromBinary(roundedToOdd, exponent + 4 * headPlace, single);
        }
        double rounded = FloatBits.fromDecimal(head, exponent + headPlace, single);
        // The digits that were dropped only count if a rounding boundary lies among their values.
        if (truncated && rounded != FloatBits.fromDecimal(head + 1, exponent + headPlace, single)) {
            return fromAllDigits(start, end, exponent, single);
        }
        return rounded;
    }

    private void readSignificand(boolean hex) {
        int radix = hex ? 16 : 10;
        int start = position;
        int points = 0;
        long value = 0;
        int place = 0;
        int i = start;
        for (; i < text.length(); i++) {
            char c = text.charAt(i);
            int digit = c - '0';
            if (digit < 0 || digit > 9) {
                if (c == '.') {
                    points++;
                    continue;
                }
                digit = hex && c < 0x80 ? Character.digit(c, 16) : -1;
                if (digit < 0) {
                    break;
                }
            }
            if (value < HEAD_LIMIT) {
                value = value * radix + digit;
            } else {
                truncated |= digit != 0;
                place++;
            }
            place -= points;
        }
        if (points > 1 && !hex) {
            throw new NumberFormatException("multiple points");
        }
        require(points <= 1 && i - start > points);
        position = i;
        head = value;
        headPlace = place;
    }

    private long readExponent() {
        boolean negative = readSign();
        int start = position;
        long value = 0;
        for (; position < text.length(); position++) {
            int digit = text.charAt(position) - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            value = Math.min(value * 10 + digit, EXPONENT_LIMIT);
        }
        require(position > start);
        return negative ? -value : value;
    }

    private double fromAllDigits(int start, int end, long exponent, boolean single) {
        int point = text.indexOf('.');
        long place = point < 0 ? exponent : exponent - (end - point - 1);
        StringBuilder digits = new StringBuilder();
        boolean moreFollows = false;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c == '.' || c == '0' && digits.isEmpty()) {
                continue;
            }
            if (digits.length() < DECISIVE_DIGITS) {
                digits.append(c);
            } else {
                moreFollows |= c != '0';
                place++;
            }
        }
        digits.append(moreFollows ? '1' : '0');
        return FloatBits.fromDecimal(new BigInteger(digits.toString()), place - 1, single);
    }
}
