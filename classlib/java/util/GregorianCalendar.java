package java.util;

import static takt.internal.CivilDate.DAY_MILLIS;

import takt.internal.CivilDate;

/** The Julian calendar up to the reform, and the Gregorian one from then on. */
public class GregorianCalendar extends Calendar {
    public static final int BC = 0;
    public static final int AD = 1;

    private static final int HOUR_MILLIS = 3600000;
    private static final int[] MINIMA = {0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46800000, 0};
    private static final int[] LEAST_MAXIMA = {
        1, 292269054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999, 50400000, 1200000
    };
    private static final int[] MAXIMA = {
        1, 292278994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50400000, 7200000
    };

    private long reformMillis = CivilDate.REFORM * DAY_MILLIS;

    public GregorianCalendar() {
        this(TimeZone.getDefault());
    }

    public GregorianCalendar(TimeZone zone) {
        this(zone, Locale.formatDefault());
    }

    public GregorianCalendar(Locale locale) {
        this(TimeZone.getDefault(), locale);
    }

    public GregorianCalendar(TimeZone zone, Locale locale) {
        super(zone, locale);
        setTimeInMillis(System.currentTimeMillis());
    }

    public GregorianCalendar(int year, int month, int dayOfMonth) {
        this(year, month, dayOfMonth, 0, 0, 0);
    }

    public GregorianCalendar(int year, int month, int dayOfMonth, int hourOfDay, int minute) {
        this(year, month, dayOfMonth, hourOfDay, minute, 0);
    }

    public GregorianCalendar(
            int year, int month, int dayOfMonth, int hourOfDay, int minute, int second) {
        set(year, month, dayOfMonth, hourOfDay, minute, second);
        fields[AM_PM] = hourOfDay >= 12 && hourOfDay < 24 ? PM : AM;
        fields[HOUR] = hourOfDay - 12 * fields[AM_PM];
        ages[AM_PM] = COMPUTED;
        ages[HOUR] = COMPUTED;
    }

    public void setGregorianChange(Date date) {
        reformMillis = date.getTime();
        areFieldsSet = false;
    }

    public final Date getGregorianChange() {
        return new Date(reformMillis);
    }

    private long reform() {
        return Math.floorDiv(reformMillis, DAY_MILLIS);
    }

    private long dayNumber(long year, long month, long day) {
        return CivilDate.number(year, month, day, reform());
    }

    public boolean isLeapYear(int year) {
        return new CivilDate(dayNumber(year, MARCH, 1) - 1, reform()).day == 29;
    }

    @Override
    public String getCalendarType() {
        return "gregory";
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof GregorianCalendar other
                && super.equals(other)
                && reformMillis == other.reformMillis;
    }

    @Override
    public int hashCode() {
        return super.hashCode() ^ (int) reform();
    }

    @Override
    protected void computeFields() {
        int offset = getTimeZone().getOffset(time);
        int[] computed = fieldsAt(time, offset);
        computed[ZONE_OFFSET] = getTimeZone().getRawOffset();
        computed[DST_OFFSET] = offset - computed[ZONE_OFFSET];
        System.arraycopy(computed, 0, fields, 0, FIELD_COUNT);
    }

    private int[] fieldsAt(long instant, int offset) {
        long shifted = Math.floorMod(instant, DAY_MILLIS) + offset;
        long day = Math.floorDiv(instant, DAY_MILLIS) + Math.floorDiv(shifted, DAY_MILLIS);
        int millis = (int) Math.floorMod(shifted, DAY_MILLIS);
        CivilDate date = new CivilDate(day, reform());
        long monthStart = dayNumber(date.year, date.month, 1);
        int[] values = new int[FIELD_COUNT];
        values[ERA] = date.year > 0 ? AD : BC;
        values[YEAR] = (int) (date.year > 0 ? date.year : 1 - date.year);
        values[MONTH] = date.month;
        values[WEEK_OF_YEAR] = weekOf(day, dayNumber(weekYear(day, date.year), JANUARY, 1));
        values[WEEK_OF_MONTH] = weekOf(day, monthStart);
        values[DAY_OF_MONTH] = date.day;
        values[DAY_OF_YEAR] = (int) (day - dayNumber(date.year, JANUARY, 1)) + 1;
        values[DAY_OF_WEEK] = CivilDate.weekday(day);
        values[DAY_OF_WEEK_IN_MONTH] = (int) (day - monthStart) / 7 + 1;
        values[HOUR_OF_DAY] = millis / HOUR_MILLIS;
        values[AM_PM] = values[HOUR_OF_DAY] / 12;
        values[HOUR] = values[HOUR_OF_DAY] % 12;
        values[MINUTE] = millis / 60000 % 60;
        values[SECOND] = millis / 1000 % 60;
        values[MILLISECOND] = millis % 1000;
        return values;
    }

    private static long onOrAfter(long day, int weekday) {
        return day + Math.floorMod((long) weekday - CivilDate.weekday(day), 7);
    }

    /** The first day of week 1 of the month or year that starts on this day. */
    private long firstWeek(long start) {
        long fullWeek = onOrAfter(start, getFirstDayOfWeek());
        return fullWeek - start >= getMinimalDaysInFirstWeek() ? fullWeek - 7 : fullWeek;
    }

    private int weekOf(long day, long start) {
        return (int) Math.floorDiv(day - firstWeek(start), 7) + 1;
    }

    private long weekYear(long day, long year) {
        if (day < firstWeek(dayNumber(year, JANUARY, 1))) {
            return year - 1;
        }
        return day >= firstWeek(dayNumber(year + 1, JANUARY, 1)) ? year + 1 : year;
    }

    private long dayInWeek(long start, int week, int weekday) {
        return onOrAfter(firstWeek(start), weekday) + 7 * (week - 1L);
    }

    private int valueOr(int field, int fallback) {
        return isSet(field) ? fields[field] : fallback;
    }

    /** The year on a scale that has a year 0. */
    private long year() {
        int era = valueOr(ERA, AD);
        if (era != AD && era != BC) {
            throw new IllegalArgumentException("Invalid era");
        }
        return era == AD ? valueOr(YEAR, 1970) : 1L - valueOr(YEAR, 1970);
    }

    @Override
    protected void computeTime() {
        for (int field = 0; field < FIELD_COUNT && !isLenient(); field++) {
            boolean inRange = fields[field] >= MINIMA[field] && fields[field] <= MAXIMA[field];
            if (ages[field] > COMPUTED && !inRange) {
                throw new IllegalArgumentException(fieldName(field));
            }
        }
        long halfDayAge = jointAge(HOUR, AM_PM);
        boolean wholeDay = isSet(HOUR_OF_DAY) && ages[HOUR_OF_DAY] >= halfDayAge;
        long hour = wholeDay ? fields[HOUR_OF_DAY] : fields[HOUR] + 12L * fields[AM_PM];
        long minute = (chosenDay() * 24 + hour) * 60 + fields[MINUTE];
        long local = (minute * 60 + fields[SECOND]) * 1000 + fields[MILLISECOND];
        int raw = getTimeZone().getRawOffset();
        int saving = getTimeZone().getOffset(local - raw) - raw;
        int offset = ages[ZONE_OFFSET] > COMPUTED ? fields[ZONE_OFFSET] : raw;
        offset += ages[DST_OFFSET] > COMPUTED ? fields[DST_OFFSET] : saving;
        if (!isLenient()) {
            int[] actual = fieldsAt(local, 0);
            for (int field = 0; field < ZONE_OFFSET; field++) {
                if (ages[field] > COMPUTED && actual[field] != fields[field]) {
                    throw new IllegalArgumentException(
                            fieldName(field) + ": " + fields[field] + " -> " + actual[field]);
                }
            }
        }
        time = local - offset;
    }

    private long jointAge(int field, int partner) {
        return isSet(field) && isSet(partner) ? Math.max(ages[field], ages[partner]) : 0;
    }

    /** Of the fields that can fix the day, the one whose group was completed last. */
    private int decidingField() {
        int[] weekFields = {WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR};
        int week = weekFields[0];
        for (int field : weekFields) {
            week = ages[field] > ages[week] ? field : week;
        }
        int day = ages[DAY_OF_YEAR] > ages[DAY_OF_MONTH] ? DAY_OF_YEAR : DAY_OF_MONTH;
        if (isSet(day) && ages[day] >= jointAge(week, DAY_OF_WEEK)) {
            return day;
        }
        return isSet(week) ? week : isSet(DAY_OF_WEEK) ? DAY_OF_WEEK_IN_MONTH : DAY_OF_MONTH;
    }

    private long chosenDay() {
        long year = year();
        long month = fields[MONTH];
        int weekday = valueOr(DAY_OF_WEEK, getFirstDayOfWeek());
        int field = decidingField();
        int value = valueOr(field, 1);
        return switch (field) {
            case DAY_OF_MONTH -> dayNumber(year, month, value);
            case DAY_OF_YEAR -> dayNumber(year, JANUARY, 1) + value - 1;
            case WEEK_OF_MONTH -> dayInWeek(dayNumber(year, month, 1), value, weekday);
            case WEEK_OF_YEAR -> dayInWeek(dayNumber(year, JANUARY, 1), value, weekday);
            default ->
                    value >= 0
                            ? onOrAfter(dayNumber(year, month, 1) + 7 * (value - 1L), weekday)
                            : onOrAfter(dayNumber(year, month + 1, 1) + 7L * value, weekday);
        };
    }

    /** The day of the completed fields. */
    private long today() {
        complete();
        return dayNumber(year(), fields[MONTH], fields[DAY_OF_MONTH]);
    }

    private void moveToDay(long day) {
        long local = time + getTimeZone().getOffset(time) + (day - today()) * DAY_MILLIS;
        setTimeInMillis(local - getTimeZone().getOffset(local - getTimeZone().getRawOffset()));
    }

    /** Keeps the day of the month if the new month has it, and else takes the month's last. */
    private void moveToMonth(long year, long month) {
        long last = dayNumber(year, month + 1, 1) - 1;
        moveToDay(Math.min(dayNumber(year, month, fields[DAY_OF_MONTH]), last));
    }

    private void prepareToMove(int field) {
        if (field < 0 || field >= ZONE_OFFSET) {
            throw new IllegalArgumentException();
        }
        complete();
    }

    @Override
    public void add(int field, int amount) {
        if (amount == 0) {
            return;
        }
        prepareToMove(field);
        switch (field) {
            case ERA -> set(ERA, amount > 0 ? AD : BC);
            case YEAR -> moveToMonth(year() + amount, fields[MONTH]);
            case MONTH -> moveToMonth(year(), (long) fields[MONTH] + amount);
            case DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK -> moveToDay(today() + amount);
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH ->
                    moveToDay(today() + 7L * amount);
            default -> setTimeInMillis(time + amount * millisPer(field));
        }
    }

    private static long millisPer(int field) {
        return switch (field) {
            case AM_PM -> 12 * HOUR_MILLIS;
            case HOUR, HOUR_OF_DAY -> HOUR_MILLIS;
            case MINUTE -> 60000;
            case SECOND -> 1000;
            default -> 1;
        };
    }

    @Override
    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    @Override
    public void roll(int field, int amount) {
        if (amount == 0) {
            return;
        }
        prepareToMove(field);
        long today = today();
        long monthStart = dayNumber(year(), fields[MONTH], 1);
        long monthEnd = dayNumber(year(), fields[MONTH] + 1, 1) - 1;
        switch (field) {
            case ERA, YEAR -> set(field, (int) rolled(fields[field], amount, field));
            case MONTH -> moveToMonth(year(), rolled(fields[MONTH], amount, MONTH));
            case DAY_OF_MONTH -> moveToDay(wrap(today + amount, monthStart, monthEnd));
            case DAY_OF_YEAR -> moveToDay(wrap(today + amount, yearStart(0), yearStart(1) - 1));
            case DAY_OF_WEEK -> {
                long weekStart = onOrAfter(today - 6, getFirstDayOfWeek());
                moveToDay(wrap(today + amount, weekStart, weekStart + 6));
            }
            case WEEK_OF_MONTH -> {
                int lastWeek = weekOf(monthEnd, monthStart);
                long week = wrap((long) fields[field] + amount, 1, lastWeek);
                long day = today + 7 * (week - fields[field]);
                moveToDay(Math.max(monthStart, Math.min(day, monthEnd)));
            }
            case DAY_OF_WEEK_IN_MONTH -> rollWeeks(amount, monthStart, monthEnd);
            case WEEK_OF_YEAR -> {
                long first = Math.max(yearStart(0), firstWeek(yearStart(0)));
                rollWeeks(amount, first, Math.min(yearStart(1), firstWeek(yearStart(1))) - 1);
            }
            default -> {
                long change = rolled(fields[field], amount, field) - fields[field];
                setTimeInMillis(time + change * millisPer(field));
            }
        }
    }

    private long yearStart(int yearsAhead) {
        return dayNumber(year() + yearsAhead, JANUARY, 1);
    }

    /** Rolls among the days from first to last that have today's weekday. */
    private void rollWeeks(int amount, long first, long last) {
        long earliest = onOrAfter(first, fields[DAY_OF_WEEK]);
        long week = Math.floorDiv(today() - earliest, 7);
        moveToDay(earliest + 7 * wrap(week + amount, 0, (last - earliest) / 7));
    }

    private static long rolled(long value, int amount, int field) {
        return wrap(value + amount, MINIMA[field], MAXIMA[field]);
    }

    private static long wrap(long value, long min, long max) {
        return min + Math.floorMod(value - min, max - min + 1);
    }

    @Override
    public int getMinimum(int field) {
        return MINIMA[field];
    }

    @Override
    public int getMaximum(int field) {
        return MAXIMA[field];
    }

    @Override
    public int getGreatestMinimum(int field) {
        return MINIMA[field];
    }

    @Override
    public int getLeastMaximum(int field) {
        return LEAST_MAXIMA[field];
    }

    @Override
    public int getActualMinimum(int field) {
        if (field != WEEK_OF_MONTH) {
            return MINIMA[field];
        }
        GregorianCalendar now = completedCopy();
        long monthStart = dayNumber(now.year(), now.fields[MONTH], 1);
        return weekOf(monthStart, monthStart);
    }

    @Override
    public int getActualMaximum(int field) {
        GregorianCalendar now = completedCopy();
        long monthStart = dayNumber(now.year(), now.fields[MONTH], 1);
        long monthEnd = dayNumber(now.year(), now.fields[MONTH] + 1, 1) - 1;
        return switch (field) {
            case DAY_OF_MONTH -> new CivilDate(monthEnd, reform()).day;
            case DAY_OF_YEAR -> (int) (now.yearStart(1) - now.yearStart(0));
            case WEEK_OF_MONTH -> weekOf(monthEnd, monthStart);
            case WEEK_OF_YEAR -> weeksIn(now.year());
            case DAY_OF_WEEK_IN_MONTH ->
                    (int) (monthEnd - onOrAfter(monthStart, now.fields[DAY_OF_WEEK])) / 7 + 1;
            default -> MAXIMA[field];
        };
    }

    private GregorianCalendar completedCopy() {
        GregorianCalendar copy = (GregorianCalendar) clone();
        copy.setLenient(true);
        copy.complete();
        return copy;
    }

    private int weeksIn(long year) {
        return weekOf(firstWeek(dayNumber(year + 1, JANUARY, 1)) - 1, dayNumber(year, JANUARY, 1));
    }

    @Override
    public final boolean isWeekDateSupported() {
        return true;
    }

    @Override
    public int getWeekYear() {
        return (int) weekYear(today(), year());
    }

    @Override
    public void setWeekDate(int weekYear, int weekOfYear, int dayOfWeek) {
        if (dayOfWeek < SUNDAY || dayOfWeek > SATURDAY) {
            throw new IllegalArgumentException("invalid dayOfWeek: " + dayOfWeek);
        }
        if (!isLenient() && (weekOfYear < 1 || weekOfYear > weeksIn(weekYear))) {
            throw new IllegalArgumentException();
        }
        long day = dayInWeek(dayNumber(weekYear, JANUARY, 1), weekOfYear, dayOfWeek);
        CivilDate date = new CivilDate(day, reform());
        set(ERA, date.year > 0 ? AD : BC);
        set((int) (date.year > 0 ? date.year : 1 - date.year), date.month, date.day);
        complete();
    }

    @Override
    public int getWeeksInWeekYear() {
        return weeksIn(getWeekYear());
    }
}
