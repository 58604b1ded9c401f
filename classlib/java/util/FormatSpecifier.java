package java.util;

/** One "%..." of a format string: its syntax, its rules, and the conversions that print text. */
final class FormatSpecifier {
    // Bit n is character n of FLAG_NAMES. The first three are those of FormattableFlags.
    static final int LEFT = 1;
    static final int UPPER = 2;
    static final int ALTERNATE = 4;
    static final int PLUS = 8;
    static final int SPACE = 16;
    static final int ZERO = 32;
    static final int GROUP = 64;
    static final int PARENTHESES = 128;
    static final int PREVIOUS = 256;
    private static final int NUMERIC = PLUS | SPACE | ZERO | GROUP | PARENTHESES;
    private static final String FLAG_NAMES = "-^#+ 0,(<";
    private static final String DATE_CONVERSIONS = "HIklMNLQpsSTzZaAbBCdehjmrRcDFyY";
    private static final int TOO_LARGE = Integer.MIN_VALUE;

    FormatSpecifier next;
    final int start;
    int end;
    /** The explicit argument index, counted from 1; or 0. */
    int index;
    int flags;
    int width = -1;
    int precision = -1;
    /** In lower case, except for dates. */
    char conversion;
    boolean takesArgument = true;
    private boolean isDate;

    /** The specifiers of a format string as a linked list, so that errors precede all output. */
    static FormatSpecifier parseAll(String format) {
        FormatSpecifier first = null;
        FormatSpecifier last = null;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', last.end)) {
            FormatSpecifier specifier = new FormatSpecifier(format, at);
            if (last == null) {
                first = specifier;
            } else {
                last.next = specifier;
            }
            last = specifier;
        }
        return first;
    }

    private FormatSpecifier(String format, int start) {
        this.start = start;
        end = start + 1;
        if (end == format.length()) {
            throw new UnknownFormatConversionException("%");
        }
        conversion = format.charAt(end);
        if (conversion == 's' || conversion == 'd') {
            end++;
        } else {
            parse(format);
            check();
        }
    }

    private void parse(String format) {
        int explicitIndex = readNumber(format);
        if (explicitIndex != -1 && peek(format) == '$') {
            end++;
        } else {
            explicitIndex = -1;
            end = start + 1;
        }
        int repeated = readFlags(format);
        width = readNumber(format);
        boolean wellFormed = true;
        if (peek(format) == '.') {
            end++;
            precision = readNumber(format);
            wellFormed = precision != -1;
        }
        conversion = peek(format);
        end++;
        if (!wellFormed || !isConversion(conversion)) {
            throw new UnknownFormatConversionException(String.valueOf(format.charAt(start + 1)));
        }
        if (explicitIndex == 0 || explicitIndex == TOO_LARGE) {
            throw new IllegalFormatArgumentIndexException(explicitIndex);
        }
        if (repeated != 0) {
            throw new DuplicateFormatFlagsException(flagNames(repeated));
        }
        if (width == TOO_LARGE) {
            throw new IllegalFormatWidthException(width);
        }
        if (precision == TOO_LARGE) {
            throw new IllegalFormatPrecisionException(precision);
        }
        index = explicitIndex > 0 && (flags & PREVIOUS) == 0 ? explicitIndex : 0;
        isDate = (conversion == 't' || conversion == 'T') && isConversion(peek(format));
        if (conversion < 'a' && (isDate || "BHSCXEGA".indexOf(conversion) >= 0)) {
            flags |= UPPER;
            conversion = (char) (conversion - 'A' + 'a');
        }
        if (isDate) {
            conversion = format.charAt(end++);
        }
    }

    private char peek(String format) {
        return end < format.length() ? format.charAt(end) : '\0';
    }

    private static boolean isConversion(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '%';
    }

    /** Returns -1 if there are no digits. */
    private int readNumber(String format) {
        long number = -1;
        for (char c = peek(format); c >= '0' && c <= '9'; c = peek(format)) {
            if (number <= Integer.MAX_VALUE) {
                number = (number < 0 ? 0 : number * 10) + (c - '0');
            }
            end++;
        }
        return number > Integer.MAX_VALUE ? TOO_LARGE : (int) number;
    }

    /** Returns the first flag that is repeated, or 0. */
    private int readFlags(String format) {
        int repeated = 0;
        for (char c = peek(format); c <= '<' && FLAG_NAMES.indexOf(c) >= 0; c = peek(format)) {
            int flag = 1 << FLAG_NAMES.indexOf(c);
            if (repeated == 0) {
                repeated = flags & flag;
            }
            flags |= flag;
            end++;
        }
        return repeated;
    }

    private void check() {
        if (isDate) {
            forbidPrecision();
            if (DATE_CONVERSIONS.indexOf(conversion) < 0) {
                throw new UnknownFormatConversionException("t" + conversion);
            }
            forbid(ALTERNATE | NUMERIC);
            requireWidthFor(LEFT);
            return;
        }
        switch (conversion) {
            case 'b', 'h', 's' -> {
                forbid(conversion == 's' ? 0 : ALTERNATE);
                requireWidthFor(LEFT);
                forbid(NUMERIC);
            }
            case 'c' -> {
                forbidPrecision();
                forbid(ALTERNATE | NUMERIC);
                requireWidthFor(LEFT);
            }
            case 'd', 'o', 'x' -> {
                checkNumericFlags();
                forbidPrecision();
                forbid(conversion == 'd' ? ALTERNATE : GROUP);
            }
            case 'e', 'f', 'g', 'a' -> {
                checkNumericFlags();
                forbid(conversion == 'a' ? PARENTHESES : conversion == 'g' ? ALTERNATE : 0);
                forbid(conversion == 'a' || conversion == 'e' ? GROUP : 0);
            }
            case '%', 'n' -> checkLiteral();
            default -> throw new UnknownFormatConversionException(String.valueOf(conversion));
        }
    }

    private void checkLiteral() {
        takesArgument = false;
        index = 0;
        forbidPrecision();
        if (conversion == 'n' && width != -1) {
            throw new IllegalFormatWidthException(width);
        }
        if (flags != 0 && (conversion == 'n' || flags != LEFT)) {
            throw new IllegalFormatFlagsException(flagNames(flags));
        }
        requireWidthFor(LEFT);
    }

    private void checkNumericFlags() {
        if (flags != 0) {
            requireWidthFor(LEFT | ZERO);
            if ((has(PLUS) && has(SPACE)) || (has(LEFT) && has(ZERO))) {
                throw new IllegalFormatFlagsException(flagNames(flags));
            }
        }
    }

    private void forbidPrecision() {
        if (precision != -1) {
            throw new IllegalFormatPrecisionException(precision);
        }
    }

    private void requireWidthFor(int padding) {
        if (width == -1 && (flags & padding) != 0) {
            throw new MissingFormatWidthException(toString());
        }
    }

    void forbid(int forbidden) {
        int present = flags & forbidden;
        if (present != 0) {
            throw new FormatFlagsConversionMismatchException(
                    flagNames(Integer.lowestOneBit(present)), conversion);
        }
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    IllegalFormatConversionException mismatch(Object argument) {
        return new IllegalFormatConversionException(conversion, argument.getClass());
    }

    void print(StringBuilder out, Object argument, Locale locale) {
        int from = out.length();
        if (isDate && argument != null) {
            appendCased(out, DateConversions.format(this, argument), locale);
        } else if (isDate) {
            appendText(out, "null", locale);
        } else if (conversion == 's') {
            if (!(argument instanceof String) && argument instanceof Formattable formattable) {
                int passed = flags & (LEFT | UPPER | ALTERNATE | PREVIOUS);
                Formatter nested = locale == null ? new Formatter(out) : new Formatter(out, locale);
                formattable.formatTo(nested, passed, width, precision);
                return;
            }
            forbid(ALTERNATE);
            appendText(out, String.valueOf(argument), locale);
        } else if (!takesArgument) {
            out.append(conversion == 'n' ? System.lineSeparator() : "%");
        } else if (conversion == 'b') {
            boolean truth = argument instanceof Boolean value ? value : argument != null;
            appendText(out, String.valueOf(truth), locale);
        } else if (argument == null) {
            appendText(out, "null", locale);
        } else {
            switch (conversion) {
                case 'h' -> appendText(out, Integer.toHexString(argument.hashCode()), locale);
                case 'c' -> appendText(out, character(argument), locale);
                case 'd', 'o', 'x' -> NumberConversions.appendInteger(out, this, argument);
                default -> NumberConversions.appendFloat(out, this, argument);
            }
        }
        if (width > 0) {
            pad(out, from, has(LEFT) ? out.length() : from, " ");
        }
    }

    /** Inserts filler so that the text since {@code from} reaches the width. */
    void pad(StringBuilder out, int from, int at, String filler) {
        int missing = width - (out.length() - from);
        if (missing > 0) {
            out.insert(at, filler.repeat(missing));
        }
    }

    private String character(Object argument) {
        if (argument instanceof Character) {
            return argument.toString();
        }
        if (!(argument instanceof Integer
                || argument instanceof Short
                || argument instanceof Byte)) {
            throw mismatch(argument);
        }
        int codePoint = ((Number) argument).intValue();
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return Character.toString(codePoint);
    }

    private void appendText(StringBuilder out, String text, Locale locale) {
        boolean cut = precision >= 0 && precision < text.length();
        appendCased(out, cut ? text.substring(0, precision) : text, locale);
    }

    private void appendCased(StringBuilder out, String text, Locale locale) {
        if ((flags & UPPER) == 0) {
            out.append(text);
        } else {
            out.append(text.toUpperCase(locale == null ? Locale.formatDefault() : locale));
        }
    }

    private static String flagNames(int flags) {
        StringBuilder names = new StringBuilder();
        for (int bit = 0; bit < FLAG_NAMES.length(); bit++) {
            if ((flags & (1 << bit)) != 0) {
                names.append(FLAG_NAMES.charAt(bit));
            }
        }
        return names.toString();
    }

    @Override
    public String toString() {
        return "%"
                + flagNames(flags & ~UPPER)
                + (index > 0 ? index + "$" : "")
                + (width != -1 ? String.valueOf(width) : "")
                + (precision != -1 ? "." + precision : "")
                + (isDate ? (has(UPPER) ? "T" : "t") : "")
                + (has(UPPER) ? Character.toUpperCase(conversion) : conversion);
    }
}
