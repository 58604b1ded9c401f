package java.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import takt.internal.DateNames;

/** The words of formatted dates, which start out English in every locale. */
public class DateFormatSymbols implements Serializable, Cloneable {
    // The arrays are never changed in place, so clones share them.
    String[] eras = {"BC", "AD"};
    String[] months = new String[13];
    String[] shortMonths = new String[13];
    String[] weekdays = new String[8];
    String[] shortWeekdays = new String[8];
    String[] halfDays = {"AM", "PM"};
    private String patternChars = "GyMdkHmsSEDFwWahKzZ";

    public DateFormatSymbols() {
        for (int i = 0; i < months.length; i++) {
            months[i] = i < 12 ? DateNames.month(i) : "";
            shortMonths[i] = i < 12 ? months[i].substring(0, 3) : "";
        }
        for (int i = 0; i < weekdays.length; i++) {
            weekdays[i] = i > 0 ? DateNames.weekday(i) : "";
            shortWeekdays[i] = i > 0 ? weekdays[i].substring(0, 3) : "";
        }
    }

    public DateFormatSymbols(Locale locale) {
        this();
        Objects.requireNonNull(locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static final DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static final DateFormatSymbols getInstance(Locale locale) {
        return new DateFormatSymbols(locale);
    }

    public String[][] getZoneStrings() {
        return Arrays.stream(TimeZone.getAvailableIDs()).map(id -> {
            String full = TimeZone.getTimeZone(id).getDisplayName(false, TimeZone.LONG);
            String brief = TimeZone.getTimeZone(id).getDisplayName(false, TimeZone.SHORT);
            return new String[] {id, full, brief, full, brief, full, brief};
        }).toArray(String[][]::new);
    }

    public String[] getEras() {
        return eras.clone();
    }

    public void setEras(String[] value) {
        eras = value.clone();
    }

    public String[] getMonths() {
        return months.clone();
    }

    public void setMonths(String[] value) {
        months = value.clone();
    }

    public String[] getShortMonths() {
        return shortMonths.clone();
    }

    public void setShortMonths(String[] value) {
        shortMonths = value.clone();
    }

    public String[] getWeekdays() {
        return weekdays.clone();
    }

    public void setWeekdays(String[] value) {
        weekdays = value.clone();
    }

    public String[] getShortWeekdays() {
        return shortWeekdays.clone();
    }

    public void setShortWeekdays(String[] value) {
        shortWeekdays = value.clone();
    }

    public String[] getAmPmStrings() {
        return halfDays.clone();
    }

    public void setAmPmStrings(String[] value) {
        halfDays = value.clone();
    }

    public String getLocalPatternChars() {
        return patternChars;
    }

    public void setLocalPatternChars(String value) {
        patternChars = Objects.requireNonNull(value);
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private Object[] state() {
        return new Object[] {
            eras, months, shortMonths, weekdays, shortWeekdays, halfDays, patternChars
        };
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(state());
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof DateFormatSymbols other
                && getClass() == other.getClass()
                && Arrays.deepEquals(state(), other.state());
    }
}
