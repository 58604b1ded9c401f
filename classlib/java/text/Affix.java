package java.text;

/**
 * The prefix or suffix of a number. In its template, a NUL followed by one of "%", the per mille
 * sign, "-", the currency sign or "I" (the currency's code) stands for the symbol in use.
 */
final class Affix {
    static final char MARK = '\0';
    static final char CURRENCY = '\u00a4';
    static final char PER_MILLE = '\u2030';

    private Affix() {}

    static String literal(String text) {
        return text.replace("\0", "\0\0");
    }

    static String expand(String template, DecimalFormatSymbols symbols) {
        if (template.indexOf(MARK) < 0) {
            return template;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            text.append(c == MARK ? symbol(template.charAt(++i), symbols) : String.valueOf(c));
        }
        return text.toString();
    }

    private static String symbol(char kind, DecimalFormatSymbols symbols) {
        return switch (kind) {
            case '%' -> String.valueOf(symbols.getPercent());
            case PER_MILLE -> String.valueOf(symbols.getPerMill());
            case '-' -> String.valueOf(symbols.getMinusSign());
            case CURRENCY -> symbols.getCurrencySymbol();
            case 'I' -> symbols.getInternationalCurrencySymbol();
            default -> String.valueOf(kind);
        };
    }

    /** The template in pattern syntax, written with these symbols. */
    static String toPattern(String template, DecimalFormatSymbols syntax) {
        StringBuilder pattern = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            if (template.charAt(at) == MARK) {
                char kind = template.charAt(at + 1);
                boolean money = kind == CURRENCY || kind == 'I';
                pattern.append(money ? "\u00a4".repeat(kind == 'I' ? 2 : 1) : symbol(kind, syntax));
                at += 2;
            } else {
                int end = (template + MARK).indexOf(MARK, at);
                pattern.append(quote(template.substring(at, end), syntax));
                at = end;
            }
        }
        return pattern.toString();
    }

    private static String quote(String text, DecimalFormatSymbols syntax) {
        char[] special = {
            syntax.getZeroDigit(), syntax.getGroupingSeparator(), syntax.getDecimalSeparator(),
            syntax.getPercent(), syntax.getPerMill(), syntax.getDigit(),
            syntax.getPatternSeparator(), syntax.getMinusSign(), CURRENCY
        };
        String escaped = text.replace("'", "''");
        for (char c : special) {
            if (text.indexOf(c) >= 0) {
                return "'" + escaped + "'";
            }
        }
        return escaped;
    }
}
