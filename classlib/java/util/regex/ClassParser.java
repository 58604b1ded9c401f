package java.util.regex;

/** The lower half of the parser: reading the source, escapes, and bracketed classes. */
class ClassParser {
    static final int END = -1;

    private final String pattern;
    /** The code points of the pattern, with each \Q...\E rewritten as escapes. */
    final int[] source;
    int length;
    int position;
    int flags;

    ClassParser(String pattern, int flags) {
        this.pattern = pattern;
        this.flags = flags;
        String text = has(Pattern.LITERAL) || !pattern.contains("\\Q") ? pattern : unquote(pattern);
        source = new int[text.length()];
        for (int i = 0; i < source.length; i++) {
            int c = text.charAt(i);
            if (c >= Character.MIN_HIGH_SURROGATE) {
                c = text.codePointAt(i);
                i += Character.charCount(c) - 1;
            }
            source[length++] = c;
        }
    }

    private static String unquote(String pattern) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            if (!pattern.startsWith("\\Q", at)) {
                int end = Math.min(at + (pattern.charAt(at) == '\\' ? 2 : 1), pattern.length());
                text.append(pattern, at, end);
                at = end;
                continue;
            }
            int start = at + 2;
            for (at = start; at < pattern.length() && !pattern.startsWith("\\E", at); at++) {
                char c = pattern.charAt(at);
                if (isDigit(c)) {
                    // A leading digit must not extend an escape that precedes the quotation.
                    text.append(at == start ? "\\x3" : "");
                } else if (c < CharClass.ASCII_END && !isLetter(c)) {
                    text.append('\\');
                }
                text.append(c);
            }
            at += 2;
        }
        return text.toString();
    }

    final boolean has(int flag) {
        return (flags & flag) != 0;
    }

    final int at(int index) {
        return index < length ? source[index] : END;
    }

    /** The next code point, once blanks and comments have been skipped where they are allowed. */
    final int peek() {
        boolean inComment = false;
        for (; position < length; position++) {
            int c = source[position];
            if ((flags & Pattern.COMMENTS) == 0) {
                return c;
            }
            inComment = c == '#' || (inComment && !Assertions.endsLine(c, flags));
            if (!inComment && c != ' ' && (c < '\t' || c > '\r')) {
                return c;
            }
        }
        return END;
    }

    final int next() {
        int c = peek();
        position++;
        return c;
    }

    final boolean accept(int c) {
        if (peek() != c) {
            return false;
        }
        position++;
        return true;
    }

    final void expect(int c, String complaint) {
        if (!accept(c)) {
            throw error(complaint, position);
        }
    }

    final PatternSyntaxException error(String description, int index) {
        return new PatternSyntaxException(description, pattern, index);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** Parses a class after its '['. Union binds tighter than "&&", and '^' covers the whole. */
    final CharClass bracketed() {
        peek();
        boolean negated = source[position - 1] == '[' && accept('^');
        CharClass common = null;
        CharClass union = null;
        while (true) {
            int c = peek();
            if (c == END) {
                throw error("Unclosed character class", position - 1);
            }
            boolean closes = c == ']' && (union != null || common != null);
            if (closes || (c == '&' && at(position + 1) == '&')) {
                position += closes ? 1 : 2;
                if (union != null) {
                    common = common == null ? union : common.intersection(union);
                } else if (common == null && (peek() == ']' || peek() == '&')) {
                    throw error("Bad class syntax", position - 1);
                }
                if (closes) {
                    return negated ? common.invert() : common;
                }
                union = null;
            } else {
                union = (union == null ? new CharClass() : union).add(classItem());
            }
        }
    }

    private CharClass classItem() {
        int first = next();
        if (first == '[') {
            return bracketed();
        }
        if (first == '\\') {
            int name = at(position++);
            CharClass set = name == 'v' && at(position) == '-' ? null : classEscape(name);
            if (set != null) {
                return set;
            }
            first = characterEscape(name);
        }
        int last = first;
        if (peek() == '-' && at(position + 1) != '[' && at(position + 1) != ']') {
            position++;
            last = next();
            if (last == '\\') {
                int name = at(position++);
                last = name > 0 && "dDhHsSVwW".indexOf(name) >= 0 ? END : characterEscape(name);
            }
            if (last < first) {
                throw error("Illegal character range", position - 1);
            }
        }
        return CharClass.range(first, last, flags);
    }

    /** The class that a backslash and this letter stand for; or null. */
    final CharClass classEscape(int letter) {
        boolean unicode = has(Pattern.UNICODE_CHARACTER_CLASS);
        CharClass set =
                switch (letter) {
                    case 'd', 'D' -> unicode ? NamedClasses.find("IsDigit", 0) : CharClass.of("09");
                    case 's', 'S' ->
                            unicode ? NamedClasses.find("IsSpace", 0) : CharClass.of("  \t\r");
                    case 'w', 'W' ->
                            unicode ? NamedClasses.find("IsWord", 0) : CharClass.of("azAZ09__");
                    case 'h', 'H' ->
                            CharClass.of(
                                    "  \t\t\240\240\u1680\u1680\u180e\u180e\u2000\u200a"
                                            + "\u202f\u202f\u205f\u205f\u3000\u3000");
                    case 'v', 'V' -> CharClass.of("\n\r\205\205\u2028\u2029");
                    case 'p', 'P' -> property();
                    default -> null;
                };
        return set != null && letter < 'a' ? set.invert() : set;
    }

    private CharClass property() {
        boolean braced = accept('{');
        peek();
        int start = position;
        while (braced && at(position) != '}') {
            if (position >= length) {
                throw error("Unclosed character family", position);
            }
            position++;
        }
        if (braced && position == start) {
            throw error("Empty character family", position);
        }
        int count = braced ? position - start : Math.min(1, length - start);
        String name = new String(source, start, count);
        CharClass set = NamedClasses.find(name, flags);
        if (set == null) {
            int equals = name.indexOf('=');
            throw error(
                    equals < 0
                            ? "Unknown character property name {" + name + "}"
                            : "Unknown Unicode property {name=<"
                                    + name.substring(0, equals)
                                    + ">, value=<"
                                    + name.substring(equals + 1)
                                    + ">}",
                    position);
        }
        position++;
        return set;
    }

    /** The code point that a backslash and this character, with what follows, stand for. */
    final int characterEscape(int c) {
        int control = c > 0 ? "aefnrtv".indexOf(c) : -1;
        if (control >= 0) {
            return "\7\33\f\n\r\t\13".charAt(control);
        }
        switch (c) {
            case END -> throw error("Unexpected internal error", length);
            case '0' -> {
                return octal();
            }
            case 'x' -> {
                return accept('{') ? bracedHexadecimal() : hexadecimal(2, "hexadecimal");
            }
            case 'u' -> {
                return codeUnits();
            }
            case 'c' -> {
                if (position >= length) {
                    throw error("Illegal control escape sequence", position - 1);
                }
                return next() ^ 64;
            }
            case 'N' -> throw error("Character names are not supported", position - 1);
            default -> {
                if (isLetter(c) || isDigit(c)) {
                    throw error("Illegal/unsupported escape sequence", position - 1);
                }
                return c;
            }
        }
    }

    private int octal() {
        int value = 0;
        int digits = 0;
        while (digits < 3 && value < 32 && peek() >= '0' && peek() <= '7') {
            value = value * 8 + (next() - '0');
            digits++;
        }
        if (digits == 0) {
            throw error("Illegal octal escape sequence", position);
        }
        return value;
    }

    private int hexDigit() {
        int c = peek();
        return c >= 0 && c < CharClass.ASCII_END ? Character.digit(c, 16) : -1;
    }

    private int hexadecimal(int digits, String kind) {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            if (hexDigit() < 0) {
                throw error("Illegal " + kind + " escape sequence", position);
            }
            value = value * 16 + hexDigit();
            position++;
        }
        return value;
    }

    private int bracedHexadecimal() {
        if (hexDigit() < 0) {
            throw error("Illegal hexadecimal escape sequence", position - 1);
        }
        int value = 0;
        for (; hexDigit() >= 0; position++) {
            value = value * 16 + hexDigit();
            if (value > Character.MAX_CODE_POINT) {
                throw error("Hexadecimal codepoint is too big", position);
            }
        }
        expect('}', "Unclosed hexadecimal escape sequence");
        return value;
    }

    /** Two escapes that spell a surrogate pair are one code point. */
    private int codeUnits() {
        char first = (char) hexadecimal(4, "Unicode");
        int afterFirst = position;
        if (Character.isHighSurrogate(first) && accept('\\') && accept('u')) {
            char second = (char) hexadecimal(4, "Unicode");
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(first, second);
            }
        }
        position = afterFirst;
        return first;
    }
}
