package java.util.regex;

/**
 * Extended grapheme clusters (Unicode annex 29), with the classes derived from general categories
 * and a few ranges. Prepended characters are not recognised.
 */
final class Graphemes {
    private static final int JOINER = 0x200d;

    private Graphemes() {}

    /** The end of the cluster that starts here. */
    static int end(CharSequence text, int start, int limit) {
        int first = Character.codePointAt(text, start);
        int previous = first;
        int at = start + Character.charCount(first);
        while (at < limit) {
            int c = Character.codePointAt(text, at);
            boolean flag = isRegional(first) && isRegional(c) && at == start + 2;
            boolean emoji = previous == JOINER && isPictograph(first) && isPictograph(c);
            if (!flag && !emoji && !joins(previous, c)) {
                break;
            }
            previous = c;
            at += Character.charCount(c);
        }
        return Math.min(at, limit);
    }

    private static boolean joins(int before, int after) {
        if (isControl(before) || isControl(after)) {
            return before == '\r' && after == '\n';
        }
        boolean syllable = CharClass.within(before, 0xac00, 0xd7a3);
        boolean open = isVowelJamo(before) || (syllable && (before - 0xac00) % 28 == 0);
        if (isLeadingJamo(before)) {
            return isLeadingJamo(after)
                    || isVowelJamo(after)
                    || CharClass.within(after, 0xac00, 0xd7a3)
                    || isExtender(after);
        }
        return (open && isVowelJamo(after))
                || ((open || syllable || isTrailingJamo(before)) && isTrailingJamo(after))
                || isExtender(after);
    }

    private static boolean isExtender(int c) {
        return NamedClasses.isMark(c)
                || c == JOINER
                || c == 0x200c
                || CharClass.within(c, 0x1f3fb, 0x1f3ff)
                || CharClass.within(c, 0xe0020, 0xe007f);
    }

    private static boolean isControl(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE -> true;
            case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            case Character.FORMAT -> !isExtender(c);
            default -> false;
        };
    }

    private static boolean isLeadingJamo(int c) {
        return CharClass.within(c, 0x1100, 0x115f) || CharClass.within(c, 0xa960, 0xa97c);
    }

    private static boolean isVowelJamo(int c) {
        return CharClass.within(c, 0x1160, 0x11a7) || CharClass.within(c, 0xd7b0, 0xd7c6);
    }

    private static boolean isTrailingJamo(int c) {
        return CharClass.within(c, 0x11a8, 0x11ff) || CharClass.within(c, 0xd7cb, 0xd7fb);
    }

    private static boolean isRegional(int c) {
        return CharClass.within(c, 0x1f1e6, 0x1f1ff);
    }

    private static boolean isPictograph(int c) {
        return CharClass.within(c, 0x2600, 0x27bf)
                || (CharClass.within(c, 0x1f000, 0x1faff) && !isRegional(c));
    }
}
