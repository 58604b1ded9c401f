package java.math;

/** Converts magnitudes to digits and back, in groups of as many digits as an int holds. */
final class Radix {
    private Radix() {}

    private static int groupDigits(int radix) {
        int digits = 0;
        for (long power = radix; power <= Integer.MAX_VALUE; power *= radix) {
            digits++;
        }
        return digits;
    }

    private static int groupBase(int radix, int digits) {
        int base = 1;
        for (int i = 0; i < digits; i++) {
            base *= radix;
        }
        return base;
    }

    /** Reads from {@code start} to the end. The text has at least one char there, and no sign. */
    static int[] parse(String text, int start, int radix) {
        int group = groupDigits(radix);
        long base = groupBase(radix, group);
        int groups = (text.length() - start - 1) / group + 1;
        int[] limbs = new int[groups];
        int length = 0;
        for (int end = text.length() - (groups - 1) * group; start < text.length(); end += group) {
            long carry = Integer.parseInt(text.substring(start, end), radix);
            for (int i = 0; i < length; i++) {
                carry += (limbs[i] & Naturals.LIMB) * base;
                limbs[i] = (int) carry;
                carry >>>= 32;
            }
            if (carry != 0) {
                limbs[length++] = (int) carry;
            }
            start = end;
        }
        return Naturals.trim(limbs);
    }

    /** For a magnitude that is not zero. */
    static String format(int[] magnitude, int radix, boolean negative) {
        int group = groupDigits(radix);
        int base = groupBase(radix, group);
        long groups = Naturals.bitLength(magnitude) / (31 - Integer.numberOfLeadingZeros(base)) + 1;
        char[] text = new char[Math.toIntExact(groups * group + 1)];
        int start = text.length;
        int[] rest = Naturals.widen(magnitude, magnitude.length);
        for (int length = rest.length; length > 0; ) {
            int part = Naturals.divideInPlace(rest, length, base);
            length -= rest[length - 1] == 0 ? 1 : 0;
            for (int i = 0; i < group; i++, part /= radix) {
                int digit = part % radix;
                text[--start] = (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
            }
        }
        while (text[start] == '0') {
            start++;
        }
        if (negative) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }
}
