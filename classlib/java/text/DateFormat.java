package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

/** Turns dates into text and back. Every locale gets the English formats. */
public abstract class DateFormat extends Format {
    public static final int ERA_FIELD = 0;
    public static final int YEAR_FIELD = 1;
    public static final int MONTH_FIELD = 2;
    public static final int DATE_FIELD = 3;
    public static final int HOUR_OF_DAY1_FIELD = 4;
    public static final int HOUR_OF_DAY0_FIELD = 5;
    public static final int MINUTE_FIELD = 6;
    public static final int SECOND_FIELD = 7;
    public static final int MILLISECOND_FIELD = 8;
    public static final int DAY_OF_WEEK_FIELD = 9;
    public static final int DAY_OF_YEAR_FIELD = 10;
    public static final int DAY_OF_WEEK_IN_MONTH_FIELD = 11;
    public static final int WEEK_OF_YEAR_FIELD = 12;
    public static final int WEEK_OF_MONTH_FIELD = 13;
    public static final int AM_PM_FIELD = 14;
    public static final int HOUR1_FIELD = 15;
    public static final int HOUR0_FIELD = 16;
    public static final int TIMEZONE_FIELD = 17;

    public static final int FULL = 0;
    public static final int LONG = 1;
    public static final int MEDIUM = 2;
    public static final int SHORT = 3;
    public static final int DEFAULT = MEDIUM;

    protected Calendar calendar;
    protected NumberFormat numberFormat;

    protected DateFormat() {}

    @Override
    public final StringBuffer format(Object object, StringBuffer out, FieldPosition position) {
        if (object instanceof Date date) {
            return format(date, out, position);
        }
        if (object instanceof Number millis) {
            return format(new Date(millis.longValue()), out, position);
        }
        throw new IllegalArgumentException("Cannot format given Object as a Date");
    }

    public abstract StringBuffer format(Date date, StringBuffer out, FieldPosition position);

    public final String format(Date date) {
        return format(date, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public Date parse(String source) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Date result = parse(source, position);
        requireProgress(position, "Unparseable date: \"" + source + "\"");
        return result;
    }

    public abstract Date parse(String source, ParsePosition position);

    @Override
    public Object parseObject(String source, ParsePosition position) {
        return parse(source, position);
    }

    public static final DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static final DateFormat getTimeInstance(int style) {
        return new SimpleDateFormat(timePattern(style));
    }

    public static final DateFormat getTimeInstance(int style, Locale locale) {
        return new SimpleDateFormat(timePattern(style), locale);
    }

    public static final DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static final DateFormat getDateInstance(int style) {
        return new SimpleDateFormat(datePattern(style));
    }

    public static final DateFormat getDateInstance(int style, Locale locale) {
        return new SimpleDateFormat(datePattern(style), locale);
    }

    public static final DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
        return new SimpleDateFormat(pattern(dateStyle, timeStyle));
    }

    public static final DateFormat getDateTimeInstance(
            int dateStyle, int timeStyle, Locale locale) {
        return new SimpleDateFormat(pattern(dateStyle, timeStyle), locale);
    }

    public static final DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    static String pattern(int dateStyle, int timeStyle) {
        String time = timePattern(timeStyle);
        return datePattern(dateStyle) + (dateStyle <= LONG ? " 'at' " : ", ") + time;
    }

    private static String datePattern(int style) {
        return switch (style) {
            case FULL -> "EEEE, MMMM d, y";
            case LONG -> "MMMM d, y";
            case MEDIUM -> "MMM d, y";
            case SHORT -> "M/d/yy";
            default -> throw new IllegalArgumentException("Illegal date style " + style);
        };
    }

    private static String timePattern(int style) {
        return switch (style) {
            case FULL -> "h:mm:ss a zzzz";
            case LONG -> "h:mm:ss a z";
            case MEDIUM -> "h:mm:ss a";
            case SHORT -> "h:mm a";
            default -> throw new IllegalArgumentException("Illegal time style " + style);
        };
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public Calendar getCalendar() {
        return calendar;
    }

    public void setCalendar(Calendar value) {
        calendar = value;
    }

    public NumberFormat getNumberFormat() {
        return numberFormat;
    }

    public void setNumberFormat(NumberFormat value) {
        numberFormat = value;
    }

    public void setTimeZone(TimeZone zone) {
        calendar.setTimeZone(zone);
    }

    public TimeZone getTimeZone() {
        return calendar.getTimeZone();
    }

    public void setLenient(boolean lenient) {
        calendar.setLenient(lenient);
    }

    public boolean isLenient() {
        return calendar.isLenient();
    }

    @Override
    public int hashCode() {
        return numberFormat.hashCode();
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof DateFormat other
                && getClass() == other.getClass()
                && calendar.getFirstDayOfWeek() == other.calendar.getFirstDayOfWeek()
                && calendar.getMinimalDaysInFirstWeek()
                        == other.calendar.getMinimalDaysInFirstWeek()
                && isLenient() == other.isLenient()
                && getTimeZone().equals(other.getTimeZone())
                && numberFormat.equals(other.numberFormat);
    }

    @Override
    public Object clone() {
        DateFormat copy = (DateFormat) super.clone();
        copy.calendar = calendar == null ? null : (Calendar) calendar.clone();
        copy.numberFormat = numberFormat == null ? null : (NumberFormat) numberFormat.clone();
        return copy;
    }
}
