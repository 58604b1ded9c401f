package java.util;

import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import takt.internal.DateNames;

/** The 't' conversions of Formatter. */
final class DateConversions {
    private DateConversions() {}

    static String format(FormatSpecifier format, Object argument) {
        if (argument instanceof Calendar calendar) {
            int nanos = calendar.get(Calendar.MILLISECOND) * 1000000;
            return format(format.conversion, calendar, nanos);
        }
        if (argument instanceof Long || argument instanceof Date) {
            Calendar calendar = Calendar.getInstance();
            calendar.setTime(argument instanceof Date date ? date : new Date((Long) argument));
            return format(format, calendar);
        }
        // Without time zones, all that a temporal can tell is its distance from the epoch.
        if (argument instanceof TemporalAccessor temporal
                && "sQLN".indexOf(format.conversion) >= 0
                && temporal.isSupported(ChronoField.INSTANT_SECONDS)) {
            int nanos = temporal.get(ChronoField.NANO_OF_SECOND);
            Calendar calendar = Calendar.getInstance();
            long seconds = temporal.getLong(ChronoField.INSTANT_SECONDS);
            calendar.setTimeInMillis(seconds * 1000 + nanos / 1000000);
            return format.conversion == 's'
                    ? Long.toString(seconds)
                    : format(format.conversion, calendar, nanos);
        }
        throw format.mismatch(argument);
    }

    private static String format(char conversion, Calendar time, int nanos) {
        int hour = time.get(Calendar.HOUR_OF_DAY);
        int year = time.get(Calendar.YEAR);
        return switch (conversion) {
            case 'H' -> padded(hour, 2);
            case 'I' -> padded((hour + 11) % 12 + 1, 2);
            case 'k' -> padded(hour, 1);
            case 'l' -> padded((hour + 11) % 12 + 1, 1);
            case 'M' -> padded(time.get(Calendar.MINUTE), 2);
            case 'S' -> padded(time.get(Calendar.SECOND), 2);
            case 'L' -> padded(nanos / 1000000, 3);
            case 'N' -> padded(nanos, 9);
            case 'p' -> hour < 12 ? "am" : "pm";
            case 's' -> Long.toString(time.getTimeInMillis() / 1000);
            case 'Q' -> Long.toString(time.getTimeInMillis());
            case 'z' -> DateNames.offset(time.get(Calendar.ZONE_OFFSET), "");
            case 'Z' -> time.getTimeZone().getDisplayName(false, TimeZone.SHORT);
            case 'A' -> DateNames.weekday(time.get(Calendar.DAY_OF_WEEK));
            case 'a' -> DateNames.weekday(time.get(Calendar.DAY_OF_WEEK)).substring(0, 3);
            case 'B' -> DateNames.month(time.get(Calendar.MONTH));
            case 'b', 'h' -> DateNames.month(time.get(Calendar.MONTH)).substring(0, 3);
            case 'C' -> padded(year / 100, 2);
            case 'Y' -> padded(year, 4);
            case 'y' -> padded(year % 100, 2);
            case 'j' -> padded(time.get(Calendar.DAY_OF_YEAR), 3);
            case 'm' -> padded(time.get(Calendar.MONTH) + 1, 2);
            case 'd' -> padded(time.get(Calendar.DAY_OF_MONTH), 2);
            case 'e' -> padded(time.get(Calendar.DAY_OF_MONTH), 1);
            case 'R' -> composite("H:M", time);
            case 'T' -> composite("H:M:S", time);
            case 'r' -> composite("I:M:S p", time).toUpperCase(Locale.ROOT);
            case 'D' -> composite("m/d/y", time);
            case 'F' -> composite("Y-m-d", time);
            default -> composite("a b d T Z Y", time);
        };
    }

    private static String composite(String layout, Calendar time) {
        StringBuilder text = new StringBuilder();
        for (char c : layout.toCharArray()) {
            text.append(c >= 'A' ? format(c, time, 0) : String.valueOf(c));
        }
        return text.toString();
    }

    private static String padded(int value, int width) {
        return DateNames.padded(value, width);
    }
}
