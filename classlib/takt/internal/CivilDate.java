package takt.internal;

/**
 * A day in the Julian or the Gregorian calendar. Days are numbered from 1970-01-01, months from 0,
 * and the year before 1 is 0. The arithmetic starts years in March, so that leap days come last.
 */
public final class CivilDate {
    public static final long DAY_MILLIS = 86400000;
    /** 1582-10-15, the first Gregorian day in Date and, by default, in GregorianCalendar. */
    public static final long REFORM = -141427;
    /** A reform so early that every day is Gregorian, as in ISO 8601. */
    public static final long PROLEPTIC = Long.MIN_VALUE;

    /** March 1 of the year 0, in each calendar. */
    private static final long GREGORIAN_ORIGIN = -719468;
    private static final long JULIAN_ORIGIN = -719470;

    public final long year;
    public final int month;
    public final int day;

    public CivilDate(long number, long reform) {
        boolean gregorian = number >= reform;
        long marchYear = (long) Math.floor((number - GREGORIAN_ORIGIN) / yearLength(gregorian)) + 1;
        while (marchFirst(marchYear, gregorian) > number) {
            marchYear--;
        }
        int dayOfYear = (int) (number - marchFirst(marchYear, gregorian));
        int marchMonth = (5 * dayOfYear + 2) / 153;
        day = dayOfYear - daysBefore(marchMonth) + 1;
        month = (marchMonth + 2) % 12;
        year = month < 2 ? marchYear + 1 : marchYear;
    }

    /** The month and the day may be out of range, and then carry. */
    public static long number(long year, long month, long day, long reform) {
        long marchYear = year + Math.floorDiv(month - 2, 12);
        long rest = daysBefore(Math.floorMod(month - 2, 12)) + day - 1;
        long gregorian = marchFirst(marchYear, true) + rest;
        return gregorian >= reform ? gregorian : marchFirst(marchYear, false) + rest;
    }

    /** Sunday is 1, as in Calendar. */
    public static int weekday(long number) {
        return Math.floorMod(number + 4, 7) + 1;
    }

    private static double yearLength(boolean gregorian) {
        return gregorian ? 365.2425 : 365.25;
    }

    private static int daysBefore(int marchMonth) {
        return (153 * marchMonth + 2) / 5;
    }

    private static long marchFirst(long year, boolean gregorian) {
        long days = 365 * year + (year >> 2);
        if (!gregorian) {
            return JULIAN_ORIGIN + days;
        }
        return GREGORIAN_ORIGIN + days - Math.floorDiv(year, 100) + Math.floorDiv(year, 400);
    }
}
