import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.text.StringCharacterIterator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** The ready-made formats, Date's old methods, zones, the calendar reform and ISO parsing. */
public class DatesAndNumbers {
    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        oldDates();
        calendars();
        dateFormats();
        numberFormats();
        isoText();
        StringCharacterIterator letters = new StringCharacterIterator("abcd", 1, 3, 2);
        Cases.print(letters.next(), letters.previous(), letters.first(), letters.previous());
    }

    @SuppressWarnings("deprecation")
    private static void oldDates() {
        Date date = new Date(124, 1, 30, 25, 61, 7);
        Cases.print(
                date, date.getDay(), date.toGMTString(), date.toLocaleString(), date.hashCode());
        date.setMonth(-1);
        Cases.print(date, date.getYear(), date.toInstant(), new Date(-70000000000000L));
        String[] texts = {
            "Sat, 12 Aug 1995 13:30:00 GMT+0430", "8/12/1995 1:30 pm PDT", "12-Aug-1995 (note)",
            "Thu Jan 01 00:00:07 UTC 1970", "Aug 1995", "12 Oops 1995"
        };
        for (String text : texts) {
            Cases.show(text, () -> Date.parse(text));
        }
    }

    private static void calendars() {
        for (String id : "UTC GMT+1 GMT-0930 GMT+5:45 GMT+24 GMT+1:5 Mars".split(" ")) {
            TimeZone zone = TimeZone.getTimeZone(id);
            Cases.print(zone.getID(), zone.getRawOffset(), zone.getDisplayName());
        }
        GregorianCalendar calendar = new GregorianCalendar(1582, Calendar.OCTOBER, 4);
        calendar.add(Calendar.DATE, 1);
        Cases.print(calendar.getTime(), calendar.get(Calendar.DAY_OF_YEAR));
        Cases.print(
                calendar.isLeapYear(1500), calendar.isLeapYear(1900), calendar.isLeapYear(2000));
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        calendar.set(1, 0, 1);
        Cases.print(calendar.toInstant(), calendar.before(new GregorianCalendar()));
        calendar.set(2021, Calendar.DECEMBER, 15);
        calendar.roll(Calendar.WEEK_OF_YEAR, 5);
        Cases.print(calendar.getTime(), calendar.getDisplayName(Calendar.MONTH, 2, Locale.US));
    }

    private static void dateFormats() {
        Date date = new Date(1234567890123L);
        for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) {
            DateFormat format = DateFormat.getDateTimeInstance(style, style);
            FieldPosition minute = new FieldPosition(DateFormat.MINUTE_FIELD);
            String text = format.format(date, new StringBuffer(">"), minute).substring(1);
            Cases.show(text + " " + minute, () -> format.parse(text));
        }
        SimpleDateFormat strict = new SimpleDateFormat("yyyy-MM-dd");
        Cases.show("lenient", () -> strict.parse("2023-02-30"));
        strict.setLenient(false);
        Cases.show("strict", () -> strict.parse("2023-02-30"));
        Cases.show("letter", () -> new SimpleDateFormat("yyyy-bb"));
    }

    private static void numberFormats() {
        NumberFormat[] formats = {
            NumberFormat.getInstance(), NumberFormat.getIntegerInstance(),
            NumberFormat.getPercentInstance(), NumberFormat.getCurrencyInstance()
        };
        for (NumberFormat format : formats) {
            Cases.print(format.format(-1234.5678), format.format(7), format.equals(format.clone()));
            format.setMaximumIntegerDigits(2);
            format.setMinimumFractionDigits(4);
            Cases.show(format.format(1997.5), () -> format.parse("1,200.50"));
        }
        DecimalFormatSymbols symbols = new DecimalFormatSymbols();
        symbols.setDecimalSeparator(',');
        symbols.setGroupingSeparator('.');
        DecimalFormat continental = new DecimalFormat("#,##0.00", symbols);
        continental.setNegativePrefix("minus-");
        FieldPosition point = new FieldPosition(NumberFormat.Field.DECIMAL_SEPARATOR);
        Cases.print(continental.format(-9876.5, new StringBuffer(), point), point);
        Cases.print(continental.toPattern(), continental.toLocalizedPattern());
        Cases.show("object", () -> continental.format("text"));
    }

    private static void isoText() {
        for (String text : "P2DT3H4M -pt-0,5s PT1.S P PT P1DT PT1M1H P1Y".split(" ")) {
            Cases.show(text, () -> Duration.parse(text));
        }
        String instants =
                "2024-02-29T23:59:60Z 2023-02-29T00:00:00Z 2024-01-01T24:00:00Z 2024-01-01"
                        + " 2024-01-01t10:00:00.5-02:30 +10000-01-01T00:00:00Z"
                        + " 2024-01-01T10:61:00Z";
        for (String text : instants.split(" ")) {
            Cases.showType(text, () -> Instant.parse(text));
        }
        Cases.print(Instant.MIN, Instant.MAX);
        Clock ahead = Clock.offset(Clock.systemUTC(), Duration.ofDays(1));
        Instant ticked = Clock.tick(ahead, Duration.ofSeconds(1)).instant();
        Cases.print(ticked.getNano(), ticked.isAfter(Instant.now()));
    }
}
