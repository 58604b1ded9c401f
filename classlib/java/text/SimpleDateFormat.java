package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import takt.internal.DateNames;

/** Formats and parses dates by a pattern of letters. */
public class SimpleDateFormat extends DateFormat {
    // Neither the pieces nor the symbols are changed in place, so clones share them.
    DatePattern[] pieces;
    DateFormatSymbols symbols;
    /** Two-digit years fall within the hundred years that start at this instant. */
    long centuryStart;
    private String pattern;

    public SimpleDateFormat() {
        this(pattern(SHORT, SHORT));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, new DateFormatSymbols());
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        this(pattern, new DateFormatSymbols(locale));
    }

    public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
        pieces = DatePattern.parse(pattern);
        this.pattern = pattern;
        this.symbols = (DateFormatSymbols) symbols.clone();
        numberFormat = NumberFormat.getIntegerInstance();
        numberFormat.setGroupingUsed(false);
        calendar = Calendar.getInstance();
        calendar.add(Calendar.YEAR, -80);
        centuryStart = calendar.getTimeInMillis();
    }

    public void set2DigitYearStart(Date start) {
        centuryStart = start.getTime();
    }

    public Date get2DigitYearStart() {
        return new Date(centuryStart);
    }

    @Override
    public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
        position.clear();
        calendar.setTime(date);
        StringBuilder text = new StringBuilder();
        for (DatePattern piece : pieces) {
            if (piece.literal != null) {
                text.append(piece.literal);
            } else {
                int start = out.length() + text.length();
                text.append(piece.isNumeric() ? formatNumber(piece) : formatWord(piece));
                position.offer(piece.fieldNumber(), "", start, out.length() + text.length());
            }
        }
        return out.append(text);
    }

    private String formatNumber(DatePattern piece) {
        int value = calendar.get(piece.calendarField());
        if (piece.letter == 'Y' && calendar.isWeekDateSupported()) {
            value = calendar.getWeekYear();
        }
        int shown =
                switch (piece.letter) {
                    case 'y', 'Y' -> piece.count == 2 ? value % 100 : value;
                    case 'M', 'L' -> value + 1;
                    case 'k' -> value == 0 ? 24 : value;
                    case 'h' -> value == 0 ? 12 : value;
                    case 'u' -> value == Calendar.SUNDAY ? 7 : value - 1;
                    default -> value;
                };
        if (numberFormat instanceof DecimalFormat plain && plain.symbols.getZeroDigit() == '0') {
            return DateNames.padded(shown, piece.count);
        }
        numberFormat.setMinimumIntegerDigits(piece.count);
        return numberFormat.format(shown);
    }

    private String formatWord(DatePattern piece) {
        int value = calendar.get(piece.calendarField());
        String[] words = piece.words(symbols, piece.count >= 4);
        if (words != null) {
            return value < words.length ? words[value] : "";
        }
        int saving = calendar.get(Calendar.DST_OFFSET);
        if (piece.letter == 'z') {
            int style = piece.count >= 4 ? TimeZone.LONG : TimeZone.SHORT;
            return getTimeZone().getDisplayName(saving != 0, style);
        }
        if (piece.letter == 'X' && value + saving == 0) {
            return "Z";
        }
        boolean iso = piece.letter == 'X';
        String offset = DateNames.offset(value + saving, iso && piece.count == 3 ? ":" : "");
        return iso && piece.count == 1 ? offset.substring(0, 3) : offset;
    }

    @Override
    public Date parse(String text, ParsePosition position) {
        return new DateReader(this, text).read(position);
    }

    public String toPattern() {
        return pattern;
    }

    public String toLocalizedPattern() {
        return translate(pattern, DatePattern.LETTERS, symbols.getLocalPatternChars());
    }

    public void applyPattern(String newPattern) {
        pieces = DatePattern.parse(newPattern);
        pattern = newPattern;
    }

    public void applyLocalizedPattern(String localized) {
        applyPattern(translate(localized, symbols.getLocalPatternChars(), DatePattern.LETTERS));
    }

    private static String translate(String pattern, String from, String to) {
        char[] chars = pattern.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < chars.length; i++) {
            quoted ^= chars[i] == '\'';
            int index = from.indexOf(chars[i]);
            if (!quoted && index >= 0 && index < to.length()) {
                chars[i] = to.charAt(index);
            }
        }
        return new String(chars);
    }

    public DateFormatSymbols getDateFormatSymbols() {
        return (DateFormatSymbols) symbols.clone();
    }

    public void setDateFormatSymbols(DateFormatSymbols newSymbols) {
        symbols = (DateFormatSymbols) newSymbols.clone();
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }

    @Override
    public boolean equals(Object object) {
        return super.equals(object)
                && object instanceof SimpleDateFormat other
                && pattern.equals(other.pattern)
                && Objects.equals(symbols, other.symbols);
    }
}
