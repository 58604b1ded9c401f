import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** Random changes to a calendar, and random date patterns formatted and parsed back. */
public class RandomCalendar {
    private static final String[] PATTERN_PIECES =
            ("yyyy yy y MM MMM MMMM M dd d HH kk hh K a mm ss SSS EEE EEEE u D F w W G z zzzz Z X"
                            + " XXX 'at' '' YYYY-ww-u yyyyMMdd HHmmss")
                    .split(" ");

    private static RandomCases random;

    public static void main(String[] args) {
        random = new RandomCases(6, 1200, args);
        while (random.more()) {
            TimeZone zone = TimeZone.getTimeZone(random.pick("UTC", "GMT", "GMT+5:30", "GMT-8"));
            Calendar calendar = new GregorianCalendar(zone, Locale.US);
            if (random.oneIn(3)) {
                calendar.setFirstDayOfWeek(Calendar.MONDAY);
                calendar.setMinimalDaysInFirstWeek(4);
            }
            // From 1750 to 2190, or now and then from the Julian centuries.
            long time =
                    random.nextLong() % 7000000000000L - (random.oneIn(9) ? 30000000000000L : 0);
            calendar.setTimeInMillis(time);
            String change = change(calendar);
            random.check(time + " " + zone.getID() + change, () -> describe(calendar));
            String pattern = pattern();
            random.check(time + " " + pattern, () -> roundTrip(pattern, zone, time));
        }
    }

    private static String change(Calendar calendar) {
        int field = 1 + random.nextInt(Calendar.MILLISECOND);
        // OpenJDK's week numbers are inconsistent around the year 1.
        int amount = random.nextInt(70) + (field == Calendar.YEAR ? 3 : -20);
        int operation = random.nextInt(5);
        switch (operation) {
            case 0 -> calendar.add(field, amount);
            // OpenJDK rolls an hour too far when the amount is a whole number of days.
            case 1 -> calendar.roll(
                    field == Calendar.WEEK_OF_YEAR ? Calendar.DATE : field, amount | 1);
            case 2 ->
                    calendar.set(field, field == Calendar.DAY_OF_WEEK ? 1 + (amount & 3) : amount);
            case 3 -> {
                calendar.clear();
                calendar.set(field, field == Calendar.YEAR ? 2001 : 1);
                calendar.set(2 + random.nextInt(Calendar.SECOND), 2);
            }
            default -> {
                calendar.setLenient(false);
                calendar.set(2000 + amount, random.nextInt(13), 27 + random.nextInt(6));
            }
        }
        return " " + calendar.getFirstDayOfWeek() + " op " + operation + " " + field + " " + amount;
    }

    private static String describe(Calendar calendar) {
        StringBuilder text = new StringBuilder();
        try {
            text.append(calendar.getTimeInMillis());
        } catch (IllegalArgumentException invalid) {
            return "invalid";
        }
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) {
            text.append(' ').append(calendar.get(field));
        }
        for (int field = Calendar.MONTH; field <= Calendar.DAY_OF_WEEK_IN_MONTH; field++) {
            text.append('/').append(calendar.getActualMaximum(field));
        }
        return text + " " + calendar.getWeekYear() + " " + calendar.getWeeksInWeekYear();
    }

    private static String pattern() {
        StringBuilder pattern = new StringBuilder();
        for (int i = random.nextInt(4); i >= 0; i--) {
            pattern.append(random.pick(PATTERN_PIECES)).append(random.pick(" ", "/", ", ", ":"));
        }
        return pattern.toString();
    }

    private static String roundTrip(String pattern, TimeZone zone, long time) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
        format.setTimeZone(zone);
        format.set2DigitYearStart(new Date(-500000000000L));
        String text = format.format(new Date(time));
        ParsePosition position = new ParsePosition(0);
        Date parsed = format.parse(text, position);
        return text + " " + (parsed == null ? null : parsed.getTime()) + " " + position.getIndex();
    }
}
