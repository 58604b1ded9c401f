package java.util;

import java.io.Serializable;
import java.text.DateFormatSymbols;
import java.time.Instant;

/** Converts between an instant and calendar fields. Weeks are American in every locale. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar> {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DATE = 5;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;

    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;

    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;
    public static final int UNDECIMBER = 12;

    public static final int AM = 0;
    public static final int PM = 1;

    public static final int ALL_STYLES = 0;
    public static final int SHORT = 1;
    public static final int LONG = 2;
    public static final int SHORT_FORMAT = 1;
    public static final int LONG_FORMAT = 2;
    public static final int NARROW_FORMAT = 4;
    public static final int SHORT_STANDALONE = 32769;
    public static final int LONG_STANDALONE = 32770;
    public static final int NARROW_STANDALONE = 32772;

    private static final String FIELD_NAMES =
            "ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK"
                    + " DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND"
                    + " ZONE_OFFSET DST_OFFSET";
    private static final int STANDALONE = 0x8000;
    static final long COMPUTED = 1;

    protected int[] fields = new int[FIELD_COUNT];
    protected boolean[] isSet = new boolean[FIELD_COUNT];
    protected long time;
    protected boolean isTimeSet;
    protected boolean areFieldsSet;

    /** When each field was set: 0 for never, COMPUTED, or higher for later calls of set. */
    long[] ages = new long[FIELD_COUNT];
    private long latestAge = COMPUTED;
    private TimeZone zone;
    private boolean lenient = true;
    private int firstDayOfWeek = SUNDAY;
    private int minimalDaysInFirstWeek = 1;

    protected Calendar() {
        this(TimeZone.getDefault(), Locale.formatDefault());
    }

    protected Calendar(TimeZone zone, Locale locale) {
        Objects.requireNonNull(locale);
        this.zone = Objects.requireNonNull(zone);
    }

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return new GregorianCalendar(zone);
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar(locale);
    }

    public static Calendar getInstance(TimeZone zone, Locale locale) {
        return new GregorianCalendar(zone, locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static Set<String> getAvailableCalendarTypes() {
        return Set.of("gregory");
    }

    public String getCalendarType() {
        return getClass().getName();
    }

    protected abstract void computeTime();

    protected abstract void computeFields();

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime());
    }

    public long getTimeInMillis() {
        complete();
        return time;
    }

    public void setTimeInMillis(long millis) {
        long oldTime = time;
        boolean wasTimeSet = isTimeSet;
        time = millis;
        isTimeSet = true;
        areFieldsSet = false;
        try {
            complete();
        } catch (Throwable denied) {
            time = oldTime;
            isTimeSet = wasTimeSet;
            throw denied;
        }
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    protected void complete() {
        if (!isTimeSet) {
            computeTime();
            isTimeSet = true;
            areFieldsSet = false;
        }
        if (!areFieldsSet) {
            computeFields();
            Arrays.fill(ages, COMPUTED);
            Arrays.fill(isSet, true);
            areFieldsSet = true;
        }
    }

    public int get(int field) {
        complete();
        return fields[field];
    }

    protected final int internalGet(int field) {
        return fields[field];
    }

    public void set(int field, int value) {
        change(field, value, ++latestAge);
    }

    private void change(int field, int value, long age) {
        if (isTimeSet) {
            complete();
        }
        fields[field] = value;
        ages[field] = age;
        isSet[field] = age != 0;
        isTimeSet = false;
        areFieldsSet = false;
    }

    public final void set(int year, int month, int date) {
        set(YEAR, year);
        set(MONTH, month);
        set(DATE, date);
    }

    public final void set(int year, int month, int date, int hourOfDay, int minute) {
        set(year, month, date);
        set(HOUR_OF_DAY, hourOfDay);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int date, int hourOfDay, int minute, int second) {
        set(year, month, date, hourOfDay, minute);
        set(SECOND, second);
    }

    public final void clear() {
        isTimeSet = false;
        for (int field = 0; field < FIELD_COUNT; field++) {
            clear(field);
        }
    }

    public final void clear(int field) {
        change(field, 0, 0);
    }

    public final boolean isSet(int field) {
        return ages[field] != 0;
    }

    static String fieldName(int field) {
        return FIELD_NAMES.split(" ")[field];
    }

    public String getDisplayName(int field, int style, Locale locale) {
        if (style == ALL_STYLES) {
            throw new IllegalArgumentException();
        }
        String[] names = names(field, style, locale);
        return names == null ? null : names[get(field)];
    }

    public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
        Map<String, Integer> values = new HashMap<>();
        for (int each : style == ALL_STYLES ? new int[] {SHORT, LONG} : new int[] {style}) {
            String[] names = names(field, each, locale);
            if (names == null) {
                return null;
            }
            for (int value = 0; value < names.length; value++) {
                values.put(names[value], value);
            }
        }
        values.remove("");
        return values;
    }

    private static String[] names(int field, int style, Locale locale) {
        int width = style & ~STANDALONE;
        boolean knownWidth = width == SHORT || width == LONG || width == NARROW_FORMAT;
        if (field < 0 || field >= FIELD_COUNT || !knownWidth) {
            throw new IllegalArgumentException();
        }
        DateFormatSymbols symbols = new DateFormatSymbols(locale);
        String[] names =
                switch (field) {
                    case ERA -> symbols.getEras();
                    case MONTH -> width == LONG ? symbols.getMonths() : symbols.getShortMonths();
                    case DAY_OF_WEEK ->
                            width == LONG ? symbols.getWeekdays() : symbols.getShortWeekdays();
                    case AM_PM -> symbols.getAmPmStrings();
                    default -> null;
                };
        for (int i = 0; names != null && width == NARROW_FORMAT && i < names.length; i++) {
            String initial = names[i].substring(0, Math.min(names[i].length(), 1));
            names[i] = field == AM_PM ? Locale.lowerAscii(initial) : initial;
        }
        return names;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Calendar other
                && compareTo(other) == 0
                && lenient == other.lenient
                && firstDayOfWeek == other.firstDayOfWeek
                && minimalDaysInFirstWeek == other.minimalDaysInFirstWeek
                && zone.equals(other.zone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lenientTime(), lenient, firstDayOfWeek, minimalDaysInFirstWeek, zone);
    }

    public boolean before(Object when) {
        return when instanceof Calendar other && compareTo(other) < 0;
    }

    public boolean after(Object when) {
        return when instanceof Calendar other && compareTo(other) > 0;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(lenientTime(), other.lenientTime());
    }

    private long lenientTime() {
        return isTimeSet ? time : lenientCopy().getTimeInMillis();
    }

    private Calendar lenientCopy() {
        Calendar copy = (Calendar) clone();
        copy.setLenient(true);
        return copy;
    }

    public abstract void add(int field, int amount);

    public abstract void roll(int field, boolean up);

    public void roll(int field, int amount) {
        for (long i = Math.abs((long) amount); i > 0; i--) {
            roll(field, amount > 0);
        }
    }

    public void setTimeZone(TimeZone value) {
        zone = value;
        areFieldsSet = false;
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setFirstDayOfWeek(int value) {
        firstDayOfWeek = value;
        areFieldsSet = false;
    }

    public int getFirstDayOfWeek() {
        return firstDayOfWeek;
    }

    public void setMinimalDaysInFirstWeek(int value) {
        minimalDaysInFirstWeek = value;
        areFieldsSet = false;
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDaysInFirstWeek;
    }

    public boolean isWeekDateSupported() {
        return false;
    }

    public int getWeekYear() {
        throw new UnsupportedOperationException();
    }

    public void setWeekDate(int weekYear, int weekOfYear, int dayOfWeek) {
        throw new UnsupportedOperationException();
    }

    public int getWeeksInWeekYear() {
        throw new UnsupportedOperationException();
    }

    public abstract int getMinimum(int field);

    public abstract int getMaximum(int field);

    public abstract int getGreatestMinimum(int field);

    public abstract int getLeastMaximum(int field);

    public int getActualMinimum(int field) {
        return extreme(field, getGreatestMinimum(field), getMinimum(field));
    }

    public int getActualMaximum(int field) {
        return extreme(field, getLeastMaximum(field), getMaximum(field));
    }

    /** Moves a field from a safe value towards its limit for as long as it keeps the value. */
    private int extreme(int field, int safe, int limit) {
        Calendar probe = lenientCopy();
        int value = safe;
        while (value != limit) {
            int next = value + Integer.signum(limit - value);
            probe.set(field, next);
            if (probe.get(field) != next) {
                break;
            }
            value = next;
        }
        return value;
    }

    @Override
    public Object clone() {
        try {
            Calendar copy = (Calendar) super.clone();
            copy.fields = fields.clone();
            copy.isSet = isSet.clone();
            copy.ages = ages.clone();
            copy.zone = (TimeZone) zone.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(getClass().getName());
        text.append("[time=").append(isTimeSet ? Long.toString(time) : "?");
        text.append(",lenient=").append(lenient).append(",zone=").append(zone);
        text.append(",firstDayOfWeek=").append(firstDayOfWeek);
        text.append(",minimalDaysInFirstWeek=").append(minimalDaysInFirstWeek);
        for (int field = 0; field < FIELD_COUNT; field++) {
            text.append(',').append(fieldName(field)).append('=');
            text.append(isSet(field) ? Integer.toString(fields[field]) : "?");
        }
        return text.append(']').toString();
    }
}
