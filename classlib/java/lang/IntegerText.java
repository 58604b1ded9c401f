package java.lang;

/** Converts whole numbers of every width to text and back. */
final class IntegerText {
    private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
    private static final int MAX_DECIMAL_DIGITS = 19;

    /** Nine decimal digits always fit in an int. */
    private static final int SAFE_DIGITS = 9;

    private IntegerText() {}

    /** The length of the decimal form, with its sign. */
    static int decimalLength(long value) {
        // Negative numbers are used throughout, as they include the magnitude of MIN_VALUE.
        long negated = value > 0 ? -value : value;
        int digits = 1;
        for (long bound = -10; negated <= bound && digits < MAX_DECIMAL_DIGITS; bound *= 10) {
            digits++;
        }
        return value < 0 ? digits + 1 : digits;
    }

    /** Writes the decimal form so that it ends just before {@code end}. */
    static void writeDecimal(long value, char[] target, int end) {
        long rest = value > 0 ? -value : value;
        do {
            long tens = rest / 10;
            target[--end] = (char) ('0' + (int) (tens * 10 - rest));
            rest = tens;
        } while (rest != 0);
        if (value < 0) {
            target[end - 1] = '-';
        }
    }

    static String decimal(long value) {
        char[] text = new char[decimalLength(value)];
        writeDecimal(value, text, text.length);
        return new String(text, true);
    }

    private static boolean isRadix(int radix) {
        return radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
    }

    static String signed(long value, int radix) {
        if (radix == 10 || !isRadix(radix)) {
            return decimal(value);
        }
        return value < 0 ? "-".concat(unsigned(-value, radix)) : unsigned(value, radix);
    }

    static String unsigned(long value, int radix) {
        int base = isRadix(radix) ? radix : 10;
        long upper = Long.divideUnsigned(value, base);
        int length = 1;
        for (long rest = upper; rest != 0; rest /= base) {
            length++;
        }
        char[] text = new char[length];
        text[--length] = DIGITS.charAt((int) (value - upper * base));
        for (long rest = upper; rest != 0; rest /= base) {
            text[--length] = DIGITS.charAt((int) (rest % base));
        }
        return new String(text, true);
    }

    /** The unsigned form in a radix of two to the power {@code digitBits}. */
    static String bitGroups(long value, int digitBits) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(value | 1);
        char[] text = new char[(bits + digitBits - 1) / digitBits];
        int mask = (1 << digitBits) - 1;
        for (int i = text.length - 1; i >= 0; i--) {
            text[i] = DIGITS.charAt((int) value & mask);
            value >>>= digitBits;
        }
        return new String(text, true);
    }

    /** A number from {@code -max - 1} to {@code max}. */
    static long parse(String text, int radix, long max) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        char[] chars = text.value;
        if (radix == 10 && chars.length > 0 && chars.length <= SAFE_DIGITS) {
            int value = 0;
            int i = 0;
            for (; i < chars.length && chars[i] >= '0' && chars[i] <= '9'; i++) {
                value = value * 10 + chars[i] - '0';
            }
            if (i == chars.length) {
                return value;
            }
        }
        return parseSigned(text, radix, max, false);
    }

    static long parse(CharSequence text, int begin, int end, int radix, long max) {
        return parseSigned(slice(text, begin, end), radix, max, true);
    }

    static String slice(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        return text.subSequence(begin, end).toString();
    }

    private static long parseSigned(String text, int radix, long max, boolean locateError) {
        if (!isRadix(radix)) {
            throw new NumberFormatException("radix " + radix + (radix < Character.MIN_RADIX
                    ? " less than Character.MIN_RADIX"
                    : " greater than Character.MAX_RADIX"));
        }
        if (text.isEmpty()) {
            throw malformed(text, radix);
        }
        boolean negative = text.charAt(0) == '-';
        int first = negative || text.charAt(0) == '+' ? 1 : 0;
        long floor = negative ? -max - 1 : -max;
        long lowestToExtend = floor / radix;
        long negated = 0;
        int i = first;
        for (; i < text.length(); i++) {
            int digit = Character.digit((int) text.charAt(i), radix);
            if (digit < 0 || negated < lowestToExtend || negated * radix < floor + digit) {
                break;
            }
            negated = negated * radix - digit;
        }
        if (i == first || i < text.length()) {
            throw locateError ? errorAt(text, i) : malformed(text, radix);
        }
        return negative ? negated : -negated;
    }

    /** An unsigned int if {@code wide} is false, or else the bits of an unsigned long. */
    static long parseUnsigned(String text, int radix, boolean wide) {
        if ("".equals(text)) {
            throw malformed(text, radix);
        }
        if (text != null && text.startsWith("-")) {
            throw new NumberFormatException(
                    "Illegal leading minus sign on unsigned string " + text + ".");
        }
        long value;
        boolean fits;
        if (!wide || text == null || text.length() <= (radix == 10 ? 18 : 12)) {
            value = parse(text, radix, Long.MAX_VALUE);
            fits = wide || value >>> Integer.SIZE == 0;
        } else {
            int last = text.length() - 1;
            long upper = parse(text, 0, last, radix, Long.MAX_VALUE);
            int digit = Character.digit(text.charAt(last), radix);
            if (digit < 0) {
                throw new NumberFormatException("Bad digit at end of " + text);
            }
            value = upper * radix + digit;
            fits = upper <= Long.divideUnsigned(-1L - digit, radix);
        }
        if (!fits) {
            throw new NumberFormatException("String value " + text + " exceeds range of unsigned "
                    + (wide ? "long." : "int."));
        }
        return value;
    }

    /** A signed number whose prefix gives its radix. */
    static long decode(String text, long max) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        boolean negative = text.charAt(0) == '-';
        int start = negative || text.charAt(0) == '+' ? 1 : 0;
        int radix = 10;
        if (text.startsWith("0x", start) || text.startsWith("0X", start)) {
            radix = 16;
            start += 2;
        } else if (text.startsWith("#", start)) {
            radix = 16;
            start++;
        } else if (text.startsWith("0", start) && start + 1 < text.length()) {
            radix = 8;
            start++;
        }
        String digits = text.substring(start);
        if (digits.startsWith("-") || digits.startsWith("+")) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse(negative ? "-".concat(digits) : digits, radix, max);
    }

    /** A byte or a short, for which a number that is too large has a message of its own. */
    static int parseNarrow(String text, int radix, int max) {
        int value = Integer.parseInt(text, radix);
        if (value > max || value < -max - 1) {
            throw new NumberFormatException(
                    "Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    static int decodeNarrow(String text, int max) {
        long value = decode(text, Integer.MAX_VALUE);
        if (value > max || value < -max - 1) {
            throw new NumberFormatException("Value " + value + " out of range from input " + text);
        }
        return (int) value;
    }

    /** The number that a system property holds; null if it is absent or malformed. */
    static Long property(String name, long max) {
        String text = name == null || name.isEmpty() ? null : System.getProperty(name);
        try {
            return text == null ? null : Long.valueOf(decode(text, max));
        } catch (NumberFormatException e) {
            return null;
        }
    }

    static NumberFormatException malformed(String text, int radix) {
        String note = radix == 10 ? "" : " under radix " + radix;
        return new NumberFormatException("For input string: \"" + text + "\"" + note);
    }

    private static NumberFormatException errorAt(String text, int index) {
        return new NumberFormatException("Error at index " + index + " in: \"" + text + "\"");
    }
}
