package java.util.regex;

/** The text being matched, its bounds, and the steps that inspect it without backtracking. */
class Assertions {
    static final int FAIL = -1;

    CharSequence text;
    int from;
    int to;
    /** Where the previous match ended, for \G. */
    int previousEnd;
    boolean transparent;
    boolean anchoring;
    boolean hitEnd;
    boolean requireEnd;

    static boolean endsLine(int c, int flags) {
        if (c == '\n' || (flags & Pattern.UNIX_LINES) != 0) {
            return c == '\n';
        }
        return c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    final boolean holds(Step step, int at) {
        int start = anchoring ? from : 0;
        int end = anchoring ? to : text.length();
        return switch (step.operation) {
            case Step.INPUT_START -> at == start;
            case Step.INPUT_END -> {
                hitEnd |= at == end;
                yield at == end;
            }
            case Step.LINE_START -> isLineStart(at, start, end, step.flags);
            case Step.LINE_END -> isLineEnd(at, end, step.flags);
            case Step.WORD_BOUNDARY -> isWordBoundary(at, step.flags) != step.negated;
            case Step.GRAPHEME_BOUNDARY -> isGraphemeBoundary(at);
            default -> at == previousEnd;
        };
    }

    private boolean splitsLineBreak(int at, int flags) {
        return (flags & Pattern.UNIX_LINES) == 0
                && at > 0
                && text.charAt(at) == '\n'
                && text.charAt(at - 1) == '\r';
    }

    private boolean isLineStart(int at, int start, int end, int flags) {
        if (at == end) {
            hitEnd = true;
            return false;
        }
        return at <= start || (endsLine(text.charAt(at - 1), flags) && !splitsLineBreak(at, flags));
    }

    private boolean isLineEnd(int at, int end, int flags) {
        if (at < end) {
            if (!endsLine(text.charAt(at), flags) || splitsLineBreak(at, flags)) {
                return false;
            }
            if ((flags & Pattern.MULTILINE) != 0) {
                return true;
            }
            if (at != end - 1 && !(at == end - 2 && splitsLineBreak(at + 1, flags))) {
                return false;
            }
        }
        dependOnEnd();
        return true;
    }

    private void dependOnEnd() {
        hitEnd = true;
        requireEnd = true;
    }

    private boolean isWordBoundary(int at, int flags) {
        int start = transparent ? 0 : from;
        boolean before = at > start && inWord(Character.codePointBefore(text, at), at - 1, flags);
        if (at >= (transparent ? text.length() : to)) {
            dependOnEnd();
            return before;
        }
        return before != inWord(Character.codePointAt(text, at), at, flags);
    }

    /** A non-spacing mark belongs to a word if the character that carries it does. */
    private boolean inWord(int c, int at, int flags) {
        boolean unicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        if (unicode ? NamedClasses.isWord(c) : c == '_' || Character.isLetterOrDigit(c)) {
            return true;
        }
        if (c < CharClass.ASCII_END || Character.getType(c) != Character.NON_SPACING_MARK) {
            return false;
        }
        for (int i = at; i >= (transparent ? 0 : from); i--) {
            int carrier = Character.codePointAt(text, i);
            if (Character.getType(carrier) != Character.NON_SPACING_MARK) {
                return Character.isLetterOrDigit(carrier);
            }
        }
        return false;
    }

    private boolean isGraphemeBoundary(int at) {
        int end = transparent ? text.length() : to;
        if (at >= end) {
            dependOnEnd();
            return true;
        }
        int boundary = transparent ? 0 : from;
        while (boundary < at) {
            boundary = Graphemes.end(text, boundary, end);
        }
        return boundary == at;
    }

    final int skipGrapheme(int at) {
        if (at >= to) {
            hitEnd = true;
            return FAIL;
        }
        return Graphemes.end(text, at, to);
    }

    /** The position after a copy of the text from start to end that stands here; or FAIL. */
    final int skipCopy(int start, int end, int at, int flags) {
        if (end - start > to - at) {
            hitEnd = true;
            return FAIL;
        }
        int offset = 0;
        while (offset < end - start) {
            int wanted = text.charAt(start + offset);
            int found = text.charAt(at + offset);
            if ((flags & Pattern.CASE_INSENSITIVE) != 0) {
                wanted = fold(Character.codePointAt(text, start + offset), flags);
                found = fold(Character.codePointAt(text, at + offset), flags);
            }
            if (wanted != found) {
                return FAIL;
            }
            offset += wanted > Character.MAX_VALUE ? 2 : 1;
        }
        return at + end - start;
    }

    private static int fold(int c, int flags) {
        boolean folds = c < CharClass.ASCII_END || (flags & Pattern.UNICODE_CASE) != 0;
        return folds ? CharClass.fold(c) : c;
    }
}
