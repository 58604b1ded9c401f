package java.text;

/** One half, positive or negative, of a DecimalFormat pattern, as counts of its symbols. */
final class NumberPattern {
    final StringBuilder prefix = new StringBuilder();
    final StringBuilder suffix = new StringBuilder();
    /** Optional digits, then required ones, then optional ones again. */
    int leading;
    int required;
    int trailing;
    /** The number of digits before the decimal separator, or -1. */
    int point = -1;
    /** The number of digits after the last grouping separator, or -1. */
    int group = -1;
    int exponentDigits;
    int multiplier = 1;
    boolean monetary;
    /** Where the next half starts. */
    int end;

    private final String pattern;
    private final DecimalFormatSymbols syntax;
    /** Only the affixes of the negative half count. */
    private final boolean negative;

    NumberPattern(String pattern, int start, DecimalFormatSymbols syntax) {
        this.pattern = pattern;
        this.syntax = syntax;
        negative = start > 0;
        end = start;
        parse();
        if (required == 0 && leading > 0 && point >= 0) {
            // "#.##" means "0.##", and ".##" means ".0#".
            int before = Math.max(point, 1);
            trailing = leading - before;
            leading = before - 1;
            required = 1;
        }
        boolean outside = point < leading || point > leading + required;
        if ((point < 0 ? trailing > 0 : outside) || group == 0) {
            throw error("Malformed");
        }
    }

    int digits() {
        return leading + required + trailing;
    }

    private void parse() {
        StringBuilder affix = prefix;
        boolean quoted = false;
        while (end < pattern.length()) {
            if (!quoted && isNumberSymbol(pattern.charAt(end))) {
                parseNumber();
                affix = suffix;
                continue;
            }
            char c = pattern.charAt(end++);
            if (c == '\'' && !accept("'")) {
                quoted = !quoted;
            } else if (quoted || c == '\'') {
                affix.append(Affix.literal(String.valueOf(c)));
            } else if (c != syntax.getPatternSeparator()) {
                parseAffixSymbol(c, affix);
            } else if (affix == prefix || negative) {
                throw error("Unquoted special character '" + c + "' in");
            } else {
                return;
            }
        }
        if (quoted) {
            throw error("Malformed");
        }
    }

    private boolean accept(String text) {
        boolean present = pattern.startsWith(text, end);
        end += present ? text.length() : 0;
        return present;
    }

    private boolean isNumberSymbol(char c) {
        return c == syntax.getDigit()
                || c == syntax.getZeroDigit()
                || c == syntax.getGroupingSeparator()
                || c == syntax.getDecimalSeparator();
    }

    private void parseAffixSymbol(char c, StringBuilder affix) {
        if (c == Affix.CURRENCY) {
            monetary = true;
            affix.append(Affix.MARK).append(accept("\u00a4") ? 'I' : c);
        } else if (c == syntax.getPercent() || c == syntax.getPerMill()) {
            if (multiplier != 1) {
                throw error("Too many percent/per mille characters in");
            }
            multiplier = c == syntax.getPercent() ? 100 : 1000;
            affix.append(Affix.MARK).append(multiplier == 100 ? '%' : Affix.PER_MILLE);
        } else if (c == syntax.getMinusSign()) {
            affix.append(Affix.MARK).append('-');
        } else {
            affix.append(Affix.literal(String.valueOf(c)));
        }
    }

    private void parseNumber() {
        while (end < pattern.length()) {
            if (isNumberSymbol(pattern.charAt(end))) {
                count(pattern.charAt(end++));
            } else if (!accept(syntax.getExponentSeparator())) {
                return;
            } else if (!negative) {
                parseExponent();
                return;
            }
        }
    }

    private void count(char c) {
        if (negative) {
            return;
        }
        if (c == syntax.getGroupingSeparator()) {
            group = 0;
        } else if (c == syntax.getDecimalSeparator()) {
            if (point >= 0) {
                throw error("Multiple decimal separators in");
            }
            point = digits();
        } else {
            if (c == syntax.getDigit()) {
                leading += required == 0 ? 1 : 0;
                trailing += required == 0 ? 0 : 1;
            } else if (trailing > 0) {
                throw error("Unexpected '0' in");
            } else {
                required++;
            }
            group += group >= 0 && point < 0 ? 1 : 0;
        }
    }

    private void parseExponent() {
        if (exponentDigits > 0) {
            throw error("Multiple exponential symbols in");
        }
        while (accept(String.valueOf(syntax.getZeroDigit()))) {
            exponentDigits++;
        }
        if (leading + required == 0 || exponentDigits == 0) {
            throw error("Malformed exponential");
        }
    }

    private IllegalArgumentException error(String complaint) {
        return new IllegalArgumentException(complaint + " pattern \"" + pattern + "\"");
    }
}
