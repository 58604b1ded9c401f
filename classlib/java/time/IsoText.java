package java.time;

import static java.time.Duration.BILLION;
import static java.time.Duration.DAY;
import static takt.internal.CivilDate.PROLEPTIC;
import static takt.internal.DateNames.padded;

import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.internal.CivilDate;

/** The ISO 8601 text of durations and instants. */
final class IsoText {
    private static final int[] DURATION_UNITS = {DAY, 3600, 60, 1};

    /** Compiled only if something is parsed. */
    private static final class Syntax {
        static final Pattern DURATION =
                Pattern.compile(
                        "(?i)[-+]?P(?=.)(?:N D)?"
                                .concat("(?:T(?=.)(?:N H)?(?:N M)?(?:N (?:[.,](\\d{0,9}))?S)?)?")
                                .replace("N ", "([-+]?\\d+)"));
        static final Pattern INSTANT =
                Pattern.compile(
                        "(?i)(\\d{4}|\\+\\d{5,10}|-\\d{4,10})-N-NTN:N:N(?:\\.(\\d{0,9}))?"
                                .concat("(?:Z|([-+])N:N(?::N)?)")
                                .replace("N", "(\\d\\d)"));
    }

    private IsoText() {}

    static String format(Duration duration) {
        boolean borrows = duration.isNegative() && duration.getNano() > 0;
        long whole = duration.getSeconds() + (borrows ? 1 : 0);
        int fraction = borrows ? BILLION - duration.getNano() : duration.getNano();
        StringBuilder text = new StringBuilder("PT");
        text.append(whole / 3600 == 0 ? "" : whole / 3600 + "H");
        text.append(whole / 60 % 60 == 0 ? "" : whole / 60 % 60 + "M");
        if (whole % 60 != 0 || fraction > 0 || whole == 0) {
            text.append(borrows && whole % 60 == 0 ? "-" : "").append(whole % 60);
            text.append(fraction(fraction, 10)).append('S');
        }
        return text.toString();
    }

    static String format(Instant instant) {
        CivilDate date = new CivilDate(Math.floorDiv(instant.getEpochSecond(), DAY), PROLEPTIC);
        int second = Math.floorMod(instant.getEpochSecond(), DAY);
        StringBuilder text = new StringBuilder(date.year > 9999 ? "+" : "");
        text.append(padded(date.year, 4)).append('-').append(padded(date.month + 1, 2));
        text.append('-').append(padded(date.day, 2)).append('T').append(padded(second / 3600, 2));
        text.append(':').append(padded(second / 60 % 60, 2));
        text.append(':').append(padded(second % 60, 2));
        return text.append(fraction(instant.getNano(), 1000)).append('Z').toString();
    }

    /** Drops trailing zeros in steps of a factor: 10 for single ones, 1000 for three at a time. */
    private static String fraction(int nanos, int factor) {
        // The leading one keeps the zeros that follow the point.
        int digits = BILLION + nanos;
        while (digits % factor == 0) {
            digits /= factor;
        }
        return nanos == 0 ? "" : "." + Integer.toString(digits).substring(1);
    }

    private static long number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Long.parseLong(matcher.group(group));
    }

    private static long nanos(String fraction) {
        return fraction == null ? 0 : Long.parseLong((fraction + "000000000").substring(0, 9));
    }

    static Duration parseDuration(CharSequence text) {
        String complaint = "Text cannot be parsed to a Duration";
        Matcher matcher = Syntax.DURATION.matcher(text);
        if (!matcher.matches()) {
            throw new DateTimeParseException(complaint, text, 0);
        }
        try {
            long seconds = 0;
            for (int i = 0; i < DURATION_UNITS.length; i++) {
                long part = Math.multiplyExact(number(matcher, i + 1), DURATION_UNITS[i]);
                seconds = Math.addExact(seconds, part);
            }
            int sign = matcher.group(4) != null && matcher.group(4).startsWith("-") ? -1 : 1;
            Duration duration = Duration.ofSeconds(seconds, sign * nanos(matcher.group(5)));
            return text.charAt(0) == '-' ? duration.negated() : duration;
        } catch (ArithmeticException | NumberFormatException overflow) {
            throw new DateTimeParseException(complaint + ": overflow", text, 0, overflow);
        }
    }

    static Instant parseInstant(CharSequence text) {
        Matcher matcher = Syntax.INSTANT.matcher(text);
        String complaint = "Text '" + text + "' could not be parsed";
        if (!matcher.matches() || !isValid(matcher)) {
            throw new DateTimeParseException(complaint + " at index 0", text, 0);
        }
        long offset = secondOfDay(matcher, 9) * ("-".equals(matcher.group(8)) ? -1 : 1);
        // A leap second counts as the second before it.
        long second = secondOfDay(matcher, 4) - (number(matcher, 6) == 60 ? 1 : 0);
        try {
            long seconds = day(matcher) * DAY + second - offset;
            return Instant.ofEpochSecond(seconds, nanos(matcher.group(7)));
        } catch (DateTimeException outOfRange) {
            String message = complaint + ": " + outOfRange.getMessage();
            throw new DateTimeParseException(message, text, 0, outOfRange);
        }
    }

    private static long day(Matcher matcher) {
        long month = number(matcher, 2) - 1;
        return CivilDate.number(number(matcher, 1), month, number(matcher, 3), PROLEPTIC);
    }

    private static long secondOfDay(Matcher matcher, int hourGroup) {
        long minutes = number(matcher, hourGroup) * 60 + number(matcher, hourGroup + 1);
        return minutes * 60 + number(matcher, hourGroup + 2);
    }

    private static boolean isValid(Matcher matcher) {
        CivilDate date = new CivilDate(day(matcher), PROLEPTIC);
        long second = secondOfDay(matcher, 4);
        boolean leapSecond = second == DAY && number(matcher, 6) == 60;
        boolean midnight = second == DAY && nanos(matcher.group(7)) == 0;
        return date.month == number(matcher, 2) - 1
                && date.day == number(matcher, 3)
                && number(matcher, 5) < 60
                && (leapSecond || (number(matcher, 6) < 60 && (second < DAY || midnight)))
                && number(matcher, 10) < 60
                && number(matcher, 11) < 60
                && secondOfDay(matcher, 9) <= 18 * 3600;
    }
}
