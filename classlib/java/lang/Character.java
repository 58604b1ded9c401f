package java.lang;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/** A boxed char, and the properties of Unicode code points. Latin-1 loads no tables. */
@SuppressWarnings("deprecation")
public final class Character implements Serializable, Comparable<Character> {
    public static final Class<Character> TYPE = Class.primitive('C');
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final char MIN_VALUE = '\0';
    public static final char MAX_VALUE = '\uffff';
    public static final char MIN_HIGH_SURROGATE = '\ud800';
    public static final char MAX_HIGH_SURROGATE = '\udbff';
    public static final char MIN_LOW_SURROGATE = '\udc00';
    public static final char MAX_LOW_SURROGATE = '\udfff';
    public static final char MIN_SURROGATE = MIN_HIGH_SURROGATE;
    public static final char MAX_SURROGATE = MAX_LOW_SURROGATE;
    public static final int MIN_CODE_POINT = 0;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MAX_CODE_POINT = 0x10ffff;

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;

    public static final byte DIRECTIONALITY_UNDEFINED = -1;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5;
    public static final byte DIRECTIONALITY_ARABIC_NUMBER = 6;
    public static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7;
    public static final byte DIRECTIONALITY_NONSPACING_MARK = 8;
    public static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9;
    public static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10;
    public static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11;
    public static final byte DIRECTIONALITY_WHITESPACE = 12;
    public static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20;
    public static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22;

    // Sets of general categories, one bit a category.
    private static final int LETTERS = 1 << UPPERCASE_LETTER | 1 << LOWERCASE_LETTER
            | 1 << TITLECASE_LETTER | 1 << MODIFIER_LETTER | 1 << OTHER_LETTER;
    private static final int DIGITS = 1 << DECIMAL_DIGIT_NUMBER;
    private static final int SEPARATORS =
            1 << SPACE_SEPARATOR | 1 << LINE_SEPARATOR | 1 << PARAGRAPH_SEPARATOR;
    private static final int JAVA_STARTS =
            LETTERS | 1 << LETTER_NUMBER | 1 << CURRENCY_SYMBOL | 1 << CONNECTOR_PUNCTUATION;
    private static final int JAVA_PARTS =
            JAVA_STARTS | DIGITS | 1 << COMBINING_SPACING_MARK | 1 << NON_SPACING_MARK;

    private static final int CASE_BIT = 'a' - 'A';
    private static final int FULL_WIDTH_OFFSET = '\uff21' - 'A';

    private final char value;

    private static final class Small {
        static final Character[] BOXES = new Character[SmallBoxes.MAX + 1];
    }

    @Deprecated
    public Character(char value) {
        this.value = value;
    }

    public static Character valueOf(char c) {
        if (c > SmallBoxes.MAX) {
            return new Character(c);
        }
        Character box = Small.BOXES[c];
        return box != null ? box : (Character) SmallBoxes.fill(Small.BOXES, c, 'C', c);
    }

    public char charValue() {
        return value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    public static int hashCode(char c) {
        return c;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Character box && box.value == value;
    }

    @Override
    public int compareTo(Character other) {
        return value - other.value;
    }

    public static int compare(char x, char y) {
        return x - y;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    public static String toString(char c) {
        return String.valueOf(c);
    }

    public static String toString(int codePoint) {
        return new String(toChars(codePoint), true);
    }

    public static char reverseBytes(char c) {
        return (char) (c << 8 | c >> 8);
    }

    public static boolean isValidCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int codePoint) {
        return codePoint >>> 16 == 0;
    }

    public static boolean isSupplementaryCodePoint(int codePoint) {
        return codePoint > MAX_VALUE && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isHighSurrogate(char c) {
        return c >= MIN_HIGH_SURROGATE && c <= MAX_HIGH_SURROGATE;
    }

    public static boolean isLowSurrogate(char c) {
        return c >= MIN_LOW_SURROGATE && c <= MAX_LOW_SURROGATE;
    }

    public static boolean isSurrogate(char c) {
        return c >= MIN_SURROGATE && c <= MAX_SURROGATE;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + ((high - MIN_HIGH_SURROGATE) << 10)
                + (low - MIN_LOW_SURROGATE);
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + ((codePoint - MIN_SUPPLEMENTARY_CODE_POINT) >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE + (codePoint & 0x3ff));
    }

    public static int codePointAt(CharSequence text, int index) {
        char c = text.charAt(index);
        if (isHighSurrogate(c) && index + 1 < text.length()) {
            char low = text.charAt(index + 1);
            return isLowSurrogate(low) ? toCodePoint(c, low) : c;
        }
        return c;
    }

    public static int codePointAt(char[] text, int index) {
        char c = text[index];
        return c < MIN_SURROGATE ? c : codePointAt(text, index, text.length);
    }

    public static int codePointAt(char[] text, int index, int limit) {
        if (index >= limit || limit < 0 || limit > text.length) {
            throw new IndexOutOfBoundsException();
        }
        char c = text[index];
        boolean paired = index + 1 < limit && isSurrogatePair(c, text[index + 1]);
        return paired ? toCodePoint(c, text[index + 1]) : c;
    }

    public static int codePointBefore(CharSequence text, int index) {
        char c = text.charAt(index - 1);
        if (isLowSurrogate(c) && index > 1) {
            char high = text.charAt(index - 2);
            return isHighSurrogate(high) ? toCodePoint(high, c) : c;
        }
        return c;
    }

    public static int codePointBefore(char[] text, int index) {
        char c = text[index - 1];
        return c < MIN_SURROGATE ? c : codePointBefore(text, index, 0);
    }

    public static int codePointBefore(char[] text, int index, int start) {
        if (index <= start || start < 0 || start >= text.length) {
            throw new IndexOutOfBoundsException();
        }
        char c = text[index - 1];
        boolean paired = index - 1 > start && isSurrogatePair(text[index - 2], c);
        return paired ? toCodePoint(text[index - 2], c) : c;
    }

    public static int toChars(int codePoint, char[] target, int index) {
        if (isBmpCodePoint(codePoint)) {
            target[index] = (char) codePoint;
            return 1;
        }
        if (!isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException("Not a valid Unicode code point: 0x"
                    + Integer.toHexString(codePoint).toUpperCase());
        }
        // The second half goes first, so that a target that is too short stays untouched.
        target[index + 1] = lowSurrogate(codePoint);
        target[index] = highSurrogate(codePoint);
        return 2;
    }

    public static char[] toChars(int codePoint) {
        char[] chars = new char[charCount(codePoint)];
        toChars(codePoint, chars, 0);
        return chars;
    }

    public static int codePointCount(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        int count = end - begin;
        for (int i = begin + 1; i < end; i++) {
            if (isLowSurrogate(text.charAt(i)) && isHighSurrogate(text.charAt(i - 1))) {
                count--;
            }
        }
        return count;
    }

    public static int codePointCount(char[] text, int offset, int count) {
        if (count > text.length - offset || offset < 0 || count < 0) {
            throw new IndexOutOfBoundsException();
        }
        return codePointCount(new String(text, true), offset, offset + count);
    }

    public static int offsetByCodePoints(CharSequence text, int index, int codePointOffset) {
        return step(text, 0, text.length(), index, codePointOffset);
    }

    public static int offsetByCodePoints(
            char[] text, int start, int count, int index, int codePointOffset) {
        if (count > text.length - start || start < 0 || count < 0) {
            throw new IndexOutOfBoundsException();
        }
        return step(new String(text, true), start, start + count, index, codePointOffset);
    }

    /** Moves an index by a number of code points, without leaving [start, end]. */
    private static int step(CharSequence text, int start, int end, int index, int steps) {
        if (index < start || index > end) {
            throw new IndexOutOfBoundsException();
        }
        for (; steps > 0 && index < end; steps--) {
            index = Math.min(index + charCount(codePointAt(text, index)), end);
        }
        for (; steps < 0 && index > start; steps++) {
            index = Math.max(index - charCount(codePointBefore(text, index)), start);
        }
        if (steps != 0) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }

    private static int traits(int c) {
        return c >>> 8 == 0 ? UnicodeData.LATIN1_TRAITS.charAt(c) : Unicode.traits(c);
    }

    private static boolean isAmong(int categories, int c) {
        return (categories >> (traits(c) & UnicodeData.TYPE_MASK) & 1) != 0;
    }

    public static int getType(char c) {
        return getType((int) c);
    }

    public static int getType(int c) {
        return traits(c) & UnicodeData.TYPE_MASK;
    }

    public static byte getDirectionality(char c) {
        return getDirectionality((int) c);
    }

    public static byte getDirectionality(int c) {
        return Unicode.directionality(c);
    }

    public static boolean isDefined(char c) {
        return isDefined((int) c);
    }

    public static boolean isDefined(int c) {
        return getType(c) != UNASSIGNED;
    }

    public static boolean isLowerCase(char c) {
        return c < 0x80 ? c >= 'a' && c <= 'z' : isLowerCase((int) c);
    }

    public static boolean isLowerCase(int c) {
        return (traits(c) & UnicodeData.LOWERCASE) != 0;
    }

    public static boolean isUpperCase(char c) {
        return c < 0x80 ? c >= 'A' && c <= 'Z' : isUpperCase((int) c);
    }

    public static boolean isUpperCase(int c) {
        return (traits(c) & UnicodeData.UPPERCASE) != 0;
    }

    public static boolean isTitleCase(char c) {
        return isTitleCase((int) c);
    }

    public static boolean isTitleCase(int c) {
        return getType(c) == TITLECASE_LETTER;
    }

    public static boolean isDigit(char c) {
        return c <= 0xff ? c >= '0' && c <= '9' : isDigit((int) c);
    }

    public static boolean isDigit(int c) {
        return c <= 0xff ? c >= '0' && c <= '9' : isAmong(DIGITS, c);
    }

    public static boolean isLetter(char c) {
        return c < 0x80 ? (c & ~CASE_BIT) >= 'A' && (c & ~CASE_BIT) <= 'Z' : isLetter((int) c);
    }

    public static boolean isLetter(int c) {
        return isAmong(LETTERS, c);
    }

    public static boolean isAlphabetic(int c) {
        return (traits(c) & UnicodeData.ALPHABETIC) != 0;
    }

    public static boolean isIdeographic(int c) {
        return (traits(c) & UnicodeData.IDEOGRAPHIC) != 0;
    }

    public static boolean isMirrored(char c) {
        return isMirrored((int) c);
    }

    public static boolean isMirrored(int c) {
        return (traits(c) & UnicodeData.MIRRORED) != 0;
    }

    public static boolean isJavaIdentifierStart(char c) {
        return isJavaIdentifierStart((int) c);
    }

    public static boolean isJavaIdentifierStart(int c) {
        return isAmong(JAVA_STARTS, c);
    }

    public static boolean isJavaIdentifierPart(char c) {
        return isJavaIdentifierPart((int) c);
    }

    public static boolean isJavaIdentifierPart(int c) {
        return isAmong(JAVA_PARTS, c) || isIdentifierIgnorable(c);
    }

    public static boolean isUnicodeIdentifierStart(char c) {
        return isUnicodeIdentifierStart((int) c);
    }

    public static boolean isUnicodeIdentifierStart(int c) {
        return (traits(c) & UnicodeData.IDENTIFIER_START) != 0;
    }

    public static boolean isUnicodeIdentifierPart(char c) {
        return isUnicodeIdentifierPart((int) c);
    }

    public static boolean isUnicodeIdentifierPart(int c) {
        return (traits(c) & UnicodeData.IDENTIFIER_PART) != 0;
    }

    public static boolean isIdentifierIgnorable(char c) {
        return isIdentifierIgnorable((int) c);
    }

    public static boolean isIdentifierIgnorable(int c) {
        return isISOControl(c) ? !isWhitespace(c) : getType(c) == FORMAT;
    }

    public static boolean isSpaceChar(char c) {
        return isSpaceChar((int) c);
    }

    public static boolean isSpaceChar(int c) {
        return isAmong(SEPARATORS, c);
    }

    public static boolean isISOControl(char c) {
        return isISOControl((int) c);
    }

    public static boolean isISOControl(int c) {
        return c >= 0 && c < ' ' || c >= 0x7f && c <= 0x9f;
    }

    public static boolean isLetterOrDigit(char c) {
        return c < 'A' ? c >= '0' && c <= '9' : c >= 'a' && c <= 'z' || isLetterOrDigit((int) c);
    }

    public static boolean isLetterOrDigit(int c) {
        return isAmong(LETTERS | DIGITS, c);
    }

    @Deprecated
    public static boolean isJavaLetter(char c) {
        return isJavaIdentifierStart(c);
    }

    @Deprecated
    public static boolean isJavaLetterOrDigit(char c) {
        return isJavaIdentifierPart(c);
    }

    @Deprecated
    public static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r';
    }

    public static boolean isWhitespace(char c) {
        return (c <= ' ' || c > 0xff) && isWhitespace((int) c);
    }

    public static boolean isWhitespace(int c) {
        if (c <= 0xff) {
            return c >= 0x1c && c <= ' ' || c >= '\t' && c <= '\r';
        }
        boolean nonBreaking = c == '\u2007' || c == '\u202f';
        return !nonBreaking && isAmong(SEPARATORS, c);
    }

    public static char toLowerCase(char c) {
        return c >= 'a' && c <= 'z' ? c : (char) toLowerCase((int) c);
    }

    public static int toLowerCase(int c) {
        if (c > 0xff) {
            return Unicode.toLowerCase(c);
        }
        boolean capital = c >= 'A' && c <= 'Z' || c >= '\u00c0' && c <= '\u00de' && c != '\u00d7';
        return capital ? c + CASE_BIT : c;
    }

    public static char toUpperCase(char c) {
        return c < 'a' ? c : (char) toUpperCase((int) c);
    }

    public static int toUpperCase(int c) {
        if (c <= 'z') {
            return c >= 'a' ? c - CASE_BIT : c;
        }
        if (c > 0xff) {
            return Unicode.toUpperCase(c);
        }
        return switch (c) {
            case '\u00b5' -> '\u039c'; // The micro sign becomes a Greek Mu.
            case '\u00ff' -> '\u0178'; // Latin-1 has no capital Y with diaeresis.
            default -> c >= '\u00e0' && c != '\u00f7' ? c - CASE_BIT : c;
        };
    }

    public static char toTitleCase(char c) {
        return (char) toTitleCase((int) c);
    }

    public static int toTitleCase(int c) {
        return c <= 0xff ? toUpperCase(c) : Unicode.toTitleCase(c);
    }

    public static int digit(char c, int radix) {
        return digit((int) c, radix);
    }

    public static int digit(int c, int radix) {
        int value = -1;
        if (c >= '0' && c <= '9') {
            value = c - '0';
        } else if ((c | CASE_BIT) >= 'a' && (c | CASE_BIT) <= 'z') {
            value = (c | CASE_BIT) - 'a' + 10;
        } else if (c >= '0' + FULL_WIDTH_OFFSET && c <= 'z' + FULL_WIDTH_OFFSET) {
            return digit(c - FULL_WIDTH_OFFSET, radix);
        } else if (c > 0xff && isDigit(c)) {
            value = Unicode.numericValue(c);
        }
        return value < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? value : -1;
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return '\0';
        }
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    public static int getNumericValue(char c) {
        return getNumericValue((int) c);
    }

    public static int getNumericValue(int c) {
        if (c > 0xff) {
            return Unicode.numericValue(c);
        }
        return switch (c) {
            case '\u00b9' -> 1;
            case '\u00b2' -> 2;
            case '\u00b3' -> 3;
            case '\u00bc', '\u00bd', '\u00be' -> -2; // Fractions have no whole value.
            default -> digit(c, MAX_RADIX);
        };
    }

    /** A named set of characters, equal only to itself. */
    public static class Subset {
        private final String name;

        protected Subset(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        @Override
        public final boolean equals(Object other) {
            return this == other;
        }

        @Override
        public final int hashCode() {
            return super.hashCode();
        }

        @Override
        public final String toString() {
            return name;
        }
    }

    /** A named range of code points. The constants are generated, and inherited. */
    public static final class UnicodeBlock extends Subset implements UnicodeData.Blocks {
        @Deprecated(since = "1.5")
        public static final UnicodeBlock SURROGATES_AREA =
                new UnicodeBlock("SURROGATES_AREA", 1, 0);

        final int first;
        final int last;

        private UnicodeBlock(String name, int first, int last) {
            super(name);
            this.first = first;
            this.last = last;
        }

        static UnicodeBlock define(List<UnicodeBlock> all, String name, int first, int last) {
            UnicodeBlock block = new UnicodeBlock(name, first, last);
            all.add(block);
            return block;
        }

        public static UnicodeBlock of(char c) {
            return of((int) c);
        }

        public static UnicodeBlock of(int codePoint) {
            return UnicodeSets.blockOf(codePoint);
        }

        public static UnicodeBlock forName(String name) {
            return UnicodeSets.blockNamed(name);
        }
    }

    /** A writing system. The order is the JDK's, since the generated table holds ordinals. */
    public enum UnicodeScript {
        COMMON, LATIN, GREEK, CYRILLIC, ARMENIAN, HEBREW, ARABIC, SYRIAC, THAANA, DEVANAGARI,
        BENGALI, GURMUKHI, GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM, SINHALA, THAI, LAO,
        TIBETAN, MYANMAR, GEORGIAN, HANGUL, ETHIOPIC, CHEROKEE, CANADIAN_ABORIGINAL, OGHAM, RUNIC,
        KHMER, MONGOLIAN, HIRAGANA, KATAKANA, BOPOMOFO, HAN, YI, OLD_ITALIC, GOTHIC, DESERET,
        INHERITED, TAGALOG, HANUNOO, BUHID, TAGBANWA, LIMBU, TAI_LE, LINEAR_B, UGARITIC, SHAVIAN,
        OSMANYA, CYPRIOT, BRAILLE, BUGINESE, COPTIC, NEW_TAI_LUE, GLAGOLITIC, TIFINAGH,
        SYLOTI_NAGRI, OLD_PERSIAN, KHAROSHTHI, BALINESE, CUNEIFORM, PHOENICIAN, PHAGS_PA, NKO,
        SUNDANESE, BATAK, LEPCHA, OL_CHIKI, VAI, SAURASHTRA, KAYAH_LI, REJANG, LYCIAN, CARIAN,
        LYDIAN, CHAM, TAI_THAM, TAI_VIET, AVESTAN, EGYPTIAN_HIEROGLYPHS, SAMARITAN, MANDAIC, LISU,
        BAMUM, JAVANESE, MEETEI_MAYEK, IMPERIAL_ARAMAIC, OLD_SOUTH_ARABIAN, INSCRIPTIONAL_PARTHIAN,
        INSCRIPTIONAL_PAHLAVI, OLD_TURKIC, BRAHMI, KAITHI, MEROITIC_HIEROGLYPHS, MEROITIC_CURSIVE,
        SORA_SOMPENG, CHAKMA, SHARADA, TAKRI, MIAO, CAUCASIAN_ALBANIAN, BASSA_VAH, DUPLOYAN,
        ELBASAN, GRANTHA, PAHAWH_HMONG, KHOJKI, LINEAR_A, MAHAJANI, MANICHAEAN, MENDE_KIKAKUI, MODI,
        MRO, OLD_NORTH_ARABIAN, NABATAEAN, PALMYRENE, PAU_CIN_HAU, OLD_PERMIC, PSALTER_PAHLAVI,
        SIDDHAM, KHUDAWADI, TIRHUTA, WARANG_CITI, AHOM, ANATOLIAN_HIEROGLYPHS, HATRAN, MULTANI,
        OLD_HUNGARIAN, SIGNWRITING, ADLAM, BHAIKSUKI, MARCHEN, NEWA, OSAGE, TANGUT, MASARAM_GONDI,
        NUSHU, SOYOMBO, ZANABAZAR_SQUARE, HANIFI_ROHINGYA, OLD_SOGDIAN, SOGDIAN, DOGRA,
        GUNJALA_GONDI, MAKASAR, MEDEFAIDRIN, ELYMAIC, NANDINAGARI, NYIAKENG_PUACHUE_HMONG, WANCHO,
        YEZIDI, CHORASMIAN, DIVES_AKURU, KHITAN_SMALL_SCRIPT, UNKNOWN;

        public static UnicodeScript of(int codePoint) {
            return UnicodeSets.scriptOf(codePoint);
        }

        public static UnicodeScript forName(String name) {
            return UnicodeSets.scriptNamed(name);
        }
    }
}
