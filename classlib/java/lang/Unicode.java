package java.lang;

/** Reads the tables of UnicodeData, whose format tools/unicode/GenerateUnicode.java describes. */
final class Unicode {
    private static final int PAGE_BITS = UnicodeData.PAGE_BITS;

    private Unicode() {}

    /** The value of the last run of a page that starts at or before the code point. */
    static int valueIn(String runs, int codePoint) {
        int offset = codePoint & ((1 << PAGE_BITS) - 1);
        int low = 0;
        int high = runs.length() - 2;
        while (low < high) {
            int middle = (low + high + 2) >> 1 & ~1;
            if (runs.charAt(middle) <= offset) {
                low = middle;
            } else {
                high = middle - 2;
            }
        }
        return runs.charAt(low + 1);
    }

    private static int mapCase(String differences, int codePoint) {
        return codePoint & ~0xffff | (codePoint + valueIn(differences, codePoint)) & 0xffff;
    }

    /** The general category under TYPE_MASK, with UnicodeData's flags above it. */
    static int traits(int codePoint) {
        return valueIn(UnicodeData.traits(codePoint >> PAGE_BITS), codePoint);
    }

    static byte directionality(int codePoint) {
        return (byte) valueIn(UnicodeData.directionality(codePoint >> PAGE_BITS), codePoint);
    }

    static int numericValue(int codePoint) {
        int packed = valueIn(UnicodeData.numeric(codePoint >> PAGE_BITS), codePoint);
        int value = (packed & ((1 << UnicodeData.MANTISSA_BITS) - 1)) - UnicodeData.NUMERIC_BIAS;
        for (int zeros = packed >> UnicodeData.MANTISSA_BITS; zeros > 0; zeros--) {
            value *= 10;
        }
        return value;
    }

    static int toLowerCase(int codePoint) {
        return mapCase(UnicodeData.lowerCase(codePoint >> PAGE_BITS), codePoint);
    }

    static int toUpperCase(int codePoint) {
        return mapCase(UnicodeData.upperCase(codePoint >> PAGE_BITS), codePoint);
    }

    static int toTitleCase(int codePoint) {
        return mapCase(UnicodeData.titleCase(codePoint >> PAGE_BITS), codePoint);
    }
}
