package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.internal.DateNames;

/** The loose date syntax of Date.parse: words, numbers, times and offsets in almost any order. */
final class DateParser {
    private static final Pattern PIECE =
            Pattern.compile(
                    "[\\s,]+|\\([^)]*\\)|(?<word>[A-Za-z]+)"
                            + "|(?<hour>\\d+):(?<minute>\\d+)(:(?<second>\\d+))?"
                            + "|(?<month>\\d+)/(?<day>\\d+)/?|(?<sign>[-+])?(?<number>\\d+)|-");
    /** Standard and summer names of the zones from four to eight hours west. */
    private static final List<String> AMERICAN_ZONES =
            List.of("", "edt", "est", "cdt", "cst", "mdt", "mst", "pdt", "pst");

    private final String text;
    private int year = -1;
    private int month = -1;
    private int day = -1;
    private int hour = -1;
    private int minute;
    private int second;
    private Integer minutesEast;

    DateParser(String text) {
        require(text != null);
        this.text = text;
    }

    long parse() {
        Matcher piece = PIECE.matcher(text);
        for (int at = 0; at < text.length(); at = piece.end()) {
            require(piece.region(at, text.length()).lookingAt());
            if (piece.group("word") != null) {
                word(Locale.lowerAscii(piece.group("word")));
            } else if (piece.group("hour") != null) {
                hour = number(piece, "hour");
                minute = number(piece, "minute");
                second = number(piece, "second");
            } else if (piece.group("month") != null) {
                month = number(piece, "month") - 1;
                day = number(piece, "day");
            } else if (piece.group("number") != null) {
                loneNumber(piece.group("sign"), number(piece, "number"));
            }
        }
        require(year >= 0 && month >= 0 && day >= 0);
        if (year < 100) {
            int earliest = Calendar.getInstance().get(Calendar.YEAR) - 80;
            year = earliest + Math.floorMod(year - earliest, 100);
        }
        long local = Date.join(year, month, day, Math.max(hour, 0), minute, second);
        return minutesEast == null ? Date.fromLocal(local) : local - minutesEast * 60000L;
    }

    private static int number(Matcher piece, String name) {
        return piece.group(name) == null ? 0 : Integer.parseInt(piece.group(name));
    }

    private void loneNumber(String sign, int value) {
        if ("+".equals(sign) || (sign != null && year >= 0)) {
            int minutes = value < 24 ? value * 60 : value / 100 * 60 + value % 100;
            minutesEast = sign.equals("+") ? minutes : -minutes;
        } else if (day < 0 && value < 70) {
            day = value;
        } else {
            require(year < 0);
            year = value;
        }
    }

    private void word(String word) {
        int zone = AMERICAN_ZONES.indexOf(word);
        if (zone > 0) {
            minutesEast = -60 * (4 + zone / 2);
        } else if (word.equals("gmt") || word.equals("ut") || word.equals("utc")) {
            minutesEast = 0;
        } else if (word.equals("am") || word.equals("pm")) {
            require(hour >= 1 && hour <= 12);
            hour = hour % 12 + (word.equals("pm") ? 12 : 0);
        } else {
            boolean known = false;
            for (int i = 0; i < 12; i++) {
                if (Locale.lowerAscii(DateNames.month(i)).startsWith(word)) {
                    month = i;
                    known = true;
                }
                known |= Locale.lowerAscii(DateNames.weekday(i % 7 + 1)).startsWith(word);
            }
            require(known && word.length() > 1);
        }
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException();
        }
    }
}
