package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;

/** Parses one date for a SimpleDateFormat. */
final class DateReader {
    private static final int FAIL = Integer.MIN_VALUE;

    private final SimpleDateFormat format;
    private final Calendar calendar;
    private final String text;
    private final int centuryYear;
    private int at;
    /** Whether a two-digit year is the century's first, which may also be its last. */
    private boolean borderYear;

    DateReader(SimpleDateFormat format, String text) {
        this.format = format;
        this.text = text;
        calendar = format.calendar;
        calendar.setTimeInMillis(format.centuryStart);
        centuryYear = calendar.get(Calendar.YEAR);
    }

    Date read(ParsePosition position) {
        at = position.getIndex();
        DatePattern[] pieces = format.pieces;
        int[] values = new int[pieces.length];
        for (int i = 0; i < pieces.length; i++) {
            boolean abutting = i + 1 < pieces.length && pieces[i + 1].isNumeric();
            values[i] = readPiece(pieces[i], abutting);
            if (values[i] == FAIL) {
                position.setErrorIndex(at);
                return null;
            }
        }
        try {
            Date date = assemble(values, 0);
            if (borderYear && date.getTime() < format.centuryStart) {
                date = assemble(values, 100);
            }
            position.setIndex(at);
            return date;
        } catch (IllegalArgumentException invalid) {
            position.setErrorIndex(at);
            return null;
        }
    }

    private Date assemble(int[] values, int extraYears) {
        calendar.clear();
        boolean byWeek = false;
        int year = 0;
        int week = 1;
        int weekday = calendar.getFirstDayOfWeek();
        for (int i = 0; i < values.length; i++) {
            DatePattern piece = format.pieces[i];
            int field = piece.calendarField();
            if (field == Calendar.YEAR) {
                byWeek = piece.letter == 'Y' && calendar.isWeekDateSupported();
                year = values[i] + extraYears;
            }
            week = field == Calendar.WEEK_OF_YEAR ? values[i] : week;
            weekday = field == Calendar.DAY_OF_WEEK ? values[i] : weekday;
            if (piece.literal == null && !(byWeek && field == Calendar.YEAR)) {
                calendar.set(field, field == Calendar.YEAR ? year : values[i]);
            }
        }
        if (calendar.isSet(Calendar.ZONE_OFFSET)) {
            calendar.set(Calendar.DST_OFFSET, 0);
        }
        if (byWeek) {
            calendar.setWeekDate(year, week, weekday);
        }
        return calendar.getTime();
    }

    private int readPiece(DatePattern piece, boolean abutting) {
        if (piece.literal != null) {
            for (int i = 0; i < piece.literal.length(); i++) {
                if (!accept(piece.literal.charAt(i))) {
                    return FAIL;
                }
            }
            return 0;
        }
        int start = at;
        while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
            at++;
        }
        if (at == text.length()) {
            at = start;
            return FAIL;
        }
        if (piece.isNumeric()) {
            return readNumber(piece, abutting ? start + piece.count : text.length());
        }
        if (piece.calendarField() == Calendar.ZONE_OFFSET) {
            return piece.letter == 'X' ? readIsoOffset(piece.count) : readZone();
        }
        int value = readWord(piece.words(format.symbols, true));
        return value != FAIL ? value : readWord(piece.words(format.symbols, false));
    }

    private boolean accept(char c) {
        boolean present = at < text.length() && text.charAt(at) == c;
        at += present ? 1 : 0;
        return present;
    }

    private int readNumber(DatePattern piece, int limit) {
        int start = at;
        ParsePosition position = new ParsePosition(at);
        Number number =
                limit > text.length()
                        ? null
                        : format.numberFormat.parse(text.substring(0, limit), position);
        if (number == null) {
            return FAIL;
        }
        at = position.getIndex();
        int value = number.intValue();
        boolean strict = !calendar.isLenient();
        switch (piece.letter) {
            case 'y', 'Y':
                if (piece.count > 2 || at - start != 2 || !Character.isDigit(text.charAt(start))) {
                    return value;
                }
                borderYear = value == centuryYear % 100;
                return centuryYear + Math.floorMod(value - centuryYear, 100);
            case 'M', 'L':
                return value - 1;
            case 'k', 'h':
                int hours = piece.letter == 'k' ? 24 : 12;
                return strict && (value < 1 || value > hours) ? FAIL : value == hours ? 0 : value;
            case 'u':
                return value >= 1 && value <= 7 ? value % 7 + 1 : value;
            default:
                return value;
        }
    }

    /** The index of the longest word that stands here, in any case. */
    private int readWord(String... words) {
        int best = FAIL;
        int longest = 0;
        for (int i = 0; i < words.length; i++) {
            int length = words[i].length();
            if (length > longest && text.regionMatches(true, at, words[i], 0, length)) {
                best = i;
                longest = length;
            }
        }
        at += longest;
        return best;
    }

    private int readZone() {
        if (readWord("GMT") != FAIL) {
            boolean signed = text.startsWith("+", at) || text.startsWith("-", at);
            return signed ? readOffset(1, true, true) : 0;
        }
        if (readWord("UTC", "Coordinated Universal Time", "Greenwich Mean Time") != FAIL) {
            return 0;
        }
        TimeZone zone = calendar.getTimeZone();
        if (readWord(zone.getDisplayName(false, TimeZone.SHORT), zone.getDisplayName()) != FAIL) {
            return zone.getRawOffset();
        }
        return readOffset(2, false, true);
    }

    private int readIsoOffset(int count) {
        return accept('Z') ? 0 : readOffset(2, count == 3, count > 1);
    }

    private int readOffset(int hourDigits, boolean colon, boolean withMinutes) {
        int sign = accept('+') ? 1 : accept('-') ? -1 : 0;
        int hours = sign == 0 ? FAIL : readTwoDigits(hourDigits, 23);
        if (hours == FAIL || (colon && !accept(':'))) {
            return FAIL;
        }
        int minutes = withMinutes ? readTwoDigits(2, 59) : 0;
        return minutes == FAIL ? FAIL : sign * (hours * 60 + minutes) * 60000;
    }

    private int readTwoDigits(int atLeast, int max) {
        int start = at;
        int value = 0;
        while (at < Math.min(start + 2, text.length()) && Character.isDigit(text.charAt(at))) {
            value = value * 10 + Character.digit(text.charAt(at++), 10);
        }
        return at - start < atLeast || value > max ? FAIL : value;
    }
}
