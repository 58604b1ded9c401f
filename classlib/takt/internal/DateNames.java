package takt.internal;

/** The English words and the digit layouts of dates. */
public final class DateNames {
    private static final String[] MONTHS =
            "January February March April May June July August September October November December"
                    .split(" ");
    private static final String[] WEEKDAYS =
            "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

    private DateNames() {}

    /** January is 0, as in Calendar. */
    public static String month(int month) {
        return MONTHS[month];
    }

    /** Sunday is 1, as in Calendar. */
    public static String weekday(int weekday) {
        return WEEKDAYS[weekday - 1];
    }

    public static String padded(long value, int width) {
        String digits = Long.toString(Math.abs(value));
        return (value < 0 ? "-" : "") + "0".repeat(Math.max(width - digits.length(), 0)) + digits;
    }

    /** A zone offset as sign, hours, separator and minutes. */
    public static String offset(int millis, String separator) {
        int minutes = Math.abs(millis / 60000);
        String sign = millis <= -60000 ? "-" : "+";
        return sign + padded(minutes / 60, 2) + separator + padded(minutes % 60, 2);
    }
}
