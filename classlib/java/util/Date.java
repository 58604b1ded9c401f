package java.util;

import static takt.internal.CivilDate.DAY_MILLIS;

import java.io.Serializable;
import java.time.Instant;
import takt.internal.CivilDate;
import takt.internal.DateNames;

/** An instant, in milliseconds. Its deprecated fields are those of the default time zone. */
public class Date implements Serializable, Cloneable, Comparable<Date> {
    // Indexes into the array of fields.
    private static final int YEAR = 0;
    private static final int MONTH = 1;
    private static final int DAY = 2;
    private static final int HOUR = 3;
    private static final int MINUTE = 4;
    private static final int SECOND = 5;
    private static final int WEEKDAY = 6;

    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long date) {
        millis = date;
    }

    @Deprecated
    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    @Deprecated
    public Date(int year, int month, int day, int hours, int minutes) {
        this(year, month, day, hours, minutes, 0);
    }

    @Deprecated
    public Date(int year, int month, int day, int hours, int minutes, int seconds) {
        this(fromLocal(UTC(year, month, day, hours, minutes, seconds)));
    }

    @Deprecated
    public Date(String text) {
        this(parse(text));
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Deprecated
    public static long UTC(int year, int month, int day, int hours, int minutes, int seconds) {
        return join(year + 1900, month, day, hours, minutes, seconds);
    }

    /** Takes the year, month, day, hour, minute and second. */
    static long join(int... fields) {
        long day = CivilDate.number(fields[YEAR], fields[MONTH], fields[DAY], CivilDate.REFORM);
        return (((day * 24 + fields[HOUR]) * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000;
    }

    static long fromLocal(long local) {
        return local - TimeZone.getDefault().getOffset(local);
    }

    private int[] fields(int offset) {
        long day = Math.floorDiv(millis + offset, DAY_MILLIS);
        int second = (int) Math.floorMod(millis + offset, DAY_MILLIS) / 1000;
        CivilDate date = new CivilDate(day, CivilDate.REFORM);
        return new int[] {
            (int) date.year,
            date.month,
            date.day,
            second / 3600,
            second / 60 % 60,
            second % 60,
            CivilDate.weekday(day)
        };
    }

    private int[] fields() {
        return fields(TimeZone.getDefault().getOffset(millis));
    }

    private void setField(int field, int value) {
        int[] fields = fields();
        fields[field] = value;
        millis = fromLocal(join(fields)) + Math.floorMod(millis, 1000);
    }

    private static int yearOfEra(int[] fields) {
        return fields[YEAR] > 0 ? fields[YEAR] : 1 - fields[YEAR];
    }

    @Deprecated
    public static long parse(String text) {
        return new DateParser(text).parse();
    }

    @Deprecated
    public int getYear() {
        return yearOfEra(fields()) - 1900;
    }

    @Deprecated
    public void setYear(int year) {
        setField(YEAR, year + 1900);
    }

    @Deprecated
    public int getMonth() {
        return fields()[MONTH];
    }

    @Deprecated
    public void setMonth(int month) {
        setField(MONTH, month);
    }

    @Deprecated
    public int getDate() {
        return fields()[DAY];
    }

    @Deprecated
    public void setDate(int day) {
        setField(DAY, day);
    }

    @Deprecated
    public int getHours() {
        return fields()[HOUR];
    }

    @Deprecated
    public void setHours(int hours) {
        setField(HOUR, hours);
    }

    @Deprecated
    public int getMinutes() {
        return fields()[MINUTE];
    }

    @Deprecated
    public void setMinutes(int minutes) {
        setField(MINUTE, minutes);
    }

    @Deprecated
    public int getSeconds() {
        return fields()[SECOND];
    }

    @Deprecated
    public void setSeconds(int seconds) {
        setField(SECOND, seconds);
    }

    @Deprecated
    public int getDay() {
        return fields()[WEEKDAY] - 1;
    }

    @Deprecated
    public int getTimezoneOffset() {
        return -TimeZone.getDefault().getOffset(millis) / 60000;
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long time) {
        millis = time;
    }

    public boolean before(Date when) {
        return getTime() < when.getTime();
    }

    public boolean after(Date when) {
        return getTime() > when.getTime();
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Date other && getTime() == other.getTime();
    }

    @Override
    public int compareTo(Date other) {
        return Long.compare(getTime(), other.getTime());
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTime());
    }

    @Override
    public String toString() {
        int[] fields = fields();
        return String.format(
                "%.3s %.3s %02d %s %s %d",
                DateNames.weekday(fields[WEEKDAY]),
                DateNames.month(fields[MONTH]),
                fields[DAY],
                clock(fields),
                TimeZone.getDefault().getDisplayName(false, TimeZone.SHORT),
                yearOfEra(fields));
    }

    private static String clock(int[] fields) {
        return String.format("%02d:%02d:%02d", fields[HOUR], fields[MINUTE], fields[SECOND]);
    }

    @Deprecated
    public String toLocaleString() {
        return String.format("%tb %<te, %<tY, %<tl:%<tM:%<tS %<Tp", this);
    }

    @Deprecated
    public String toGMTString() {
        int[] fields = fields(0);
        return String.format(
                "%d %.3s %d %s GMT",
                fields[DAY], DateNames.month(fields[MONTH]), yearOfEra(fields), clock(fields));
    }

    public static Date from(Instant instant) {
        try {
            return new Date(instant.toEpochMilli());
        } catch (ArithmeticException overflow) {
            throw new IllegalArgumentException(overflow);
        }
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }
}
