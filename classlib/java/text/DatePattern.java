package java.text;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;

/** One piece of a SimpleDateFormat pattern: a run of one letter, or literal text. */
final class DatePattern {
    /** The first eighteen are in the order of DateFormat's field numbers. */
    static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";

    /** Zero for literal text. */
    final char letter;
    final int count;
    final String literal;

    private DatePattern(char letter, int count, String literal) {
        this.letter = letter;
        this.count = count;
        this.literal = literal;
    }

    static DatePattern[] parse(String pattern) {
        List<DatePattern> pieces = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < pattern.length()) {
            int start = at;
            char c = pattern.charAt(at++);
            if (c == '\'' && pattern.startsWith("'", at)) {
                literal.append(pattern.charAt(at++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || c > 'z' || !Character.isLetter(c)) {
                literal.append(c);
            } else {
                while (at < pattern.length() && pattern.charAt(at) == c) {
                    at++;
                }
                flush(literal, pieces);
                pieces.add(field(c, at - start));
            }
        }
        if (quoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        flush(literal, pieces);
        return pieces.toArray(new DatePattern[0]);
    }

    private static void flush(StringBuilder literal, List<DatePattern> pieces) {
        if (literal.length() > 0) {
            pieces.add(new DatePattern('\0', 0, literal.toString()));
            literal.setLength(0);
        }
    }

    private static DatePattern field(char letter, int count) {
        if (LETTERS.indexOf(letter) < 0) {
            throw new IllegalArgumentException("Illegal pattern character '" + letter + "'");
        }
        if (letter == 'X' && count > 3) {
            throw new IllegalArgumentException("invalid ISO 8601 format: length=" + count);
        }
        return new DatePattern(letter, count, null);
    }

    boolean isNumeric() {
        return letter == 'M' || letter == 'L' ? count < 3 : "\0GEazZX".indexOf(letter) < 0;
    }

    /** The number by which a FieldPosition asks for this field. */
    int fieldNumber() {
        return LETTERS.indexOf("GyMdkHmsSEDFwWahKzzyEzM".charAt(LETTERS.indexOf(letter)));
    }

    int calendarField() {
        return switch (letter) {
            case 'G' -> Calendar.ERA;
            case 'y', 'Y' -> Calendar.YEAR;
            case 'M', 'L' -> Calendar.MONTH;
            case 'd' -> Calendar.DAY_OF_MONTH;
            case 'k', 'H' -> Calendar.HOUR_OF_DAY;
            case 'm' -> Calendar.MINUTE;
            case 's' -> Calendar.SECOND;
            case 'S' -> Calendar.MILLISECOND;
            case 'E', 'u' -> Calendar.DAY_OF_WEEK;
            case 'D' -> Calendar.DAY_OF_YEAR;
            case 'F' -> Calendar.DAY_OF_WEEK_IN_MONTH;
            case 'w' -> Calendar.WEEK_OF_YEAR;
            case 'W' -> Calendar.WEEK_OF_MONTH;
            case 'a' -> Calendar.AM_PM;
            case 'h', 'K' -> Calendar.HOUR;
            default -> Calendar.ZONE_OFFSET;
        };
    }

    /** The words for the values of a field that is not numeric; null for a zone. */
    String[] words(DateFormatSymbols symbols, boolean full) {
        return switch (letter) {
            case 'G' -> symbols.eras;
            case 'M', 'L' -> full ? symbols.months : symbols.shortMonths;
            case 'E' -> full ? symbols.weekdays : symbols.shortWeekdays;
            case 'a' -> symbols.halfDays;
            default -> null;
        };
    }
}
