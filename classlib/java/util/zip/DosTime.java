package java.util.zip;

/** The packed dates of zip files, from 1980 to 2107 in steps of two seconds, taken as UTC. */
final class DosTime {
    private static final int FIRST_YEAR = 1980;
    private static final long FIRST_DAY = 3652;
    private static final int SECONDS_PER_DAY = 86400;
    static final long EARLIEST_MILLIS = FIRST_DAY * SECONDS_PER_DAY * 1000;
    /** The end of 2099. */
    static final long LATEST_MILLIS = 4102444799999L;

    private DosTime() {}

    /** The days from 1970 to the start of a month; months count from January 1980. */
    private static long daysBefore(int months) {
        int year = Math.floorDiv(months, 12);
        int month = Math.floorMod(months, 12);
        // Counting years from March puts each leap day at the end of one.
        int marchYear = month < 2 ? year - 1 : year;
        int leapDays = Math.floorDiv(marchYear, 4) - (FIRST_YEAR + marchYear >= 2100 ? 1 : 0);
        return FIRST_DAY + 60 + 365L * marchYear + leapDays + (153 * ((month + 10) % 12) + 2) / 5;
    }

    static long toMillis(long packed) {
        long days = daysBefore((int) ((packed >> 25) * 12 + (packed >> 21 & 15) - 1))
                + (packed >> 16 & 31) - 1;
        return (days * SECONDS_PER_DAY + (packed >> 11 & 31) * 3600 + (packed >> 5 & 63) * 60
                + (packed & 31) * 2) * 1000;
    }

    /** A time outside the range becomes the earliest. */
    static long fromMillis(long millis) {
        long seconds = (millis < EARLIEST_MILLIS || millis > LATEST_MILLIS ? EARLIEST_MILLIS
                : millis) / 1000;
        long days = seconds / SECONDS_PER_DAY;
        int months = (int) (days - FIRST_DAY) / 31;
        while (daysBefore(months + 1) <= days) {
            months++;
        }
        long date = months / 12 << 9 | months % 12 + 1 << 5 | days - daysBefore(months) + 1;
        return date << 16 | seconds / 3600 % 24 << 11 | seconds / 60 % 60 << 5 | seconds % 60 / 2;
    }
}
