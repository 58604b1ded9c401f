package java.math;

/** Reads and writes the notations of BigDecimal. */
final class DecimalText {
    /** Smaller numbers are written with an exponent. */
    private static final int LOWEST_PLAIN_EXPONENT = -6;

    private static final int MAX_EXPONENT_DIGITS = 10;

    private DecimalText() {}

    static BigDecimal parse(char[] text, int offset, int length) {
        if ((offset | length) < 0 || length > text.length - offset) {
            throw new NumberFormatException("Bad offset or len arguments for char[] input.");
        }
        int end = offset + length;
        int start = afterSign(text, offset, end);
        StringBuilder digits = new StringBuilder(length);
        int point = -1;
        int at = start;
        for (; at < end && text[at] != 'e' && text[at] != 'E'; at++) {
            char c = text[at];
            if (Character.isDigit(c)) {
                digits.append(c);
            } else if (c != '.') {
                String problem = end - start > BigDecimal.LONG_DIGITS
                        ? "array is missing"
                        : c + " is neither a decimal digit number, decimal point, nor";
                throw new NumberFormatException(
                        "Character " + problem + " \"e\" notation exponential mark.");
            } else if (point >= 0) {
                throw new NumberFormatException(
                        "Character array contains more than one decimal point.");
            } else {
                point = digits.length();
            }
        }
        long exponent = at < end ? parseExponent(text, at + 1, end) : 0;
        if (digits.length() == 0) {
            throw new NumberFormatException("No digits found.");
        }
        long scale = (point < 0 ? 0 : digits.length() - point) - exponent;
        if (scale != (int) scale) {
            throw new NumberFormatException("Scale out of range.");
        }
        BigInteger size = digits.length() <= BigDecimal.LONG_DIGITS
                ? BigInteger.valueOf(Long.parseLong(digits.toString()))
                : new BigInteger(digits.toString());
        return new BigDecimal(text[offset] == '-' ? size.negate() : size, (int) scale);
    }

    private static int afterSign(char[] text, int start, int end) {
        if (start == end) {
            throw new NumberFormatException();
        }
        return text[start] == '-' || text[start] == '+' ? start + 1 : start;
    }

    private static long parseExponent(char[] text, int start, int end) {
        int at = afterSign(text, start, end);
        if (at == end) {
            throw new NumberFormatException();
        }
        while (end - at > MAX_EXPONENT_DIGITS) {
            if (Character.digit(text[at++], 10) != 0) {
                throw new NumberFormatException("Too many nonzero exponent digits.");
            }
        }
        long size = 0;
        for (; at < end; at++) {
            int digit = Character.digit(text[at], 10);
            if (digit < 0) {
                throw new NumberFormatException("Not a digit.");
            }
            size = size * 10 + digit;
        }
        long exponent = text[start] == '-' ? -size : size;
        if (exponent != (int) exponent) {
            throw new NumberFormatException("Exponent overflow.");
        }
        return exponent;
    }

    /** Writes the digits with {@code scale} of them after the point, adding zeros as needed. */
    private static StringBuilder placePoint(boolean negative, String digits, int scale) {
        StringBuilder text = new StringBuilder(digits.length() + 3).append(negative ? "-" : "");
        int whole = digits.length() - scale;
        if (scale <= 0) {
            return text.append(digits).append(digits.equals("0") ? "" : "0".repeat(-scale));
        }
        if (whole <= 0) {
            return text.append("0.").append("0".repeat(-whole)).append(digits);
        }
        return text.append(digits, 0, whole).append('.').append(digits, whole, digits.length());
    }

    static String plain(BigInteger unscaled, int scale) {
        return placePoint(unscaled.signum() < 0, unscaled.abs().toString(), scale).toString();
    }

    /** With an exponent if one is needed; in engineering notation it is a multiple of three. */
    static String scientific(BigInteger unscaled, int scale, boolean engineering) {
        String digits = unscaled.abs().toString();
        long exponent = digits.length() - 1L - scale;
        if (scale >= 0 && exponent >= LOWEST_PLAIN_EXPONENT) {
            exponent = 0;
        } else if (engineering) {
            // Zero cannot gain digits before the point, so its exponent goes up instead.
            exponent += unscaled.signum() == 0
                    ? Math.floorMod(-exponent, 3)
                    : -Math.floorMod(exponent, 3);
        }
        StringBuilder text = placePoint(unscaled.signum() < 0, digits, (int) (scale + exponent));
        if (exponent != 0) {
            text.append(exponent > 0 ? "E+" : "E").append(exponent);
        }
        return text.toString();
    }
}
