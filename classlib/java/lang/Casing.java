package java.lang;

import java.util.Locale;

/** Case mapping and comparison of whole strings, where lengths can change and context counts. */
final class Casing {
    private static final int CASE_BIT = 'a' - 'A';
    private static final char SHARP_S = '\u00df';
    private static final char DOTTED_CAPITAL_I = '\u0130';
    private static final char DOTLESS_SMALL_I = '\u0131';
    private static final char COMBINING_DOT = '\u0307';
    private static final char CAPITAL_SIGMA = '\u03a3';
    private static final char FINAL_SIGMA = '\u03c2';

    private Casing() {}

    /** Whether the language pairs i with a dotted capital, and I with a dotless small letter. */
    static boolean isTurkic(Locale locale) {
        char[] code = locale.getLanguage().value;
        return code.length == 2
                && (code[0] == 't' && code[1] == 'r' || code[0] == 'a' && code[1] == 'z');
    }

    /** Swaps the case of the letters from first to last. Null if the text is not all ASCII. */
    private static String mapAscii(String text, char first, char last) {
        char[] source = text.value;
        char[] result = null;
        for (int i = 0; i < source.length; i++) {
            char c = source[i];
            if (c >= 0x80) {
                return null;
            }
            if (c >= first && c <= last) {
                if (result == null) {
                    result = text.toCharArray();
                }
                result[i] = (char) (c ^ CASE_BIT);
            }
        }
        return result == null ? text : new String(result, true);
    }

    static String toUpperCase(String text, boolean turkic) {
        String ascii = turkic ? null : mapAscii(text, 'a', 'z');
        if (ascii != null) {
            return ascii;
        }
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            String expansion = c > 0xff ? UnicodeData.upperCaseExpansion(c) : null;
            if (expansion != null) {
                result.append(expansion);
            } else if (c == SHARP_S) {
                result.append("SS");
            } else if (turkic && c == 'i') {
                result.append(DOTTED_CAPITAL_I);
            } else {
                result.appendCodePoint(Character.toUpperCase(c));
            }
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    static String toLowerCase(String text, boolean turkic) {
        String ascii = turkic ? null : mapAscii(text, 'A', 'Z');
        if (ascii != null) {
            return ascii;
        }
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == CAPITAL_SIGMA && hasCasedInWord(text, i - 1, -1)
                    && !hasCasedInWord(text, i, 1)) {
                result.append(FINAL_SIGMA);
            } else if (c == DOTTED_CAPITAL_I && !turkic) {
                result.append('i').append(COMBINING_DOT);
            } else if (c == 'I' && turkic) {
                boolean dotted = i < text.length() && text.charAt(i) == COMBINING_DOT;
                result.append(dotted ? 'i' : DOTLESS_SMALL_I);
                i += dotted ? 1 : 0;
            } else {
                result.appendCodePoint(Character.toLowerCase(c));
            }
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    /** Whether the word goes on to a letter that has case, from an index and in a direction. */
    private static boolean hasCasedInWord(String text, int index, int direction) {
        boolean afterLetter = true;
        while (direction > 0 ? index < text.length() : index > 0) {
            int c = direction > 0 ? text.codePointAt(index) : text.codePointBefore(index);
            index += direction * Character.charCount(c);
            if (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c)) {
                return true;
            }
            int type = Character.getType(c);
            if (Character.isLetterOrDigit(c)) {
                afterLetter = Character.isLetter(c);
            } else if (afterLetter && "'\".-_".indexOf(c) >= 0) {
                afterLetter = false;
            } else if (type != Character.NON_SPACING_MARK && type != Character.FORMAT) {
                return false;
            }
        }
        return false;
    }

    /** Compares two ranges, code point by code point, ignoring case. */
    static int compare(char[] a, int aStart, int aEnd, char[] b, int bStart, int bEnd) {
        int i = aStart;
        int j = bStart;
        for (; i < aEnd && j < bEnd; i++, j++) {
            if (a[i] != b[j]) {
                int difference = fold(a, aStart, i, aEnd) - fold(b, bStart, j, bEnd);
                if (difference != 0) {
                    return difference;
                }
            }
        }
        return (aEnd - aStart) - (bEnd - bStart);
    }

    /** The caseless form of the code point that the char at an index is, or is one half of. */
    private static int fold(char[] text, int start, int index, int end) {
        int c = text[index];
        if (c < 0x80) {
            return c >= 'A' && c <= 'Z' ? c | CASE_BIT : c;
        }
        c = Character.isLowSurrogate(text[index])
                ? Character.codePointBefore(text, index + 1, start)
                : Character.codePointAt(text, index, end);
        return Character.toLowerCase(Character.toUpperCase(c));
    }
}
