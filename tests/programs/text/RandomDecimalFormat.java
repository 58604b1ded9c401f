import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.Locale;

/** Random DecimalFormat patterns and settings: formatting, parsing, and the pattern read back. */
public class RandomDecimalFormat {
    private static RandomCases random;

    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        random = new RandomCases(4, 2400, args);
        while (random.more()) {
            String pattern = random.oneIn(8) ? jumble() : pattern();
            RoundingMode mode = RoundingMode.values()[random.nextInt(8)];
            Number number = number();
            random.check(pattern + " " + mode + " " + number, () -> format(pattern, mode, number));
            String text = random.text(7, "1", "0", "25", "907", ".", ",", "-", "E", "%", "(", ")");
            String simple = random.pick("#,##0.##", "0", "0%", "0.0;(0.0)", "0E0", "0-;0");
            int options = random.nextInt(4);
            random.check(simple + " " + options + " " + text, () -> parse(simple, options, text));
        }
    }

    private static String format(String pattern, RoundingMode mode, Number number) {
        DecimalFormat format = new DecimalFormat(pattern);
        format.setRoundingMode(mode);
        FieldPosition field = new FieldPosition(DecimalFormat.INTEGER_FIELD);
        String text = format.format(number, new StringBuffer(), field).toString();
        String bounds = field.getBeginIndex() + "-" + field.getEndIndex();
        return String.join(" ", text, bounds, format.toPattern(), parse(pattern, 0, text));
    }

    private static String parse(String pattern, int options, String text) {
        DecimalFormat format = new DecimalFormat(pattern);
        format.setParseBigDecimal(options == 1);
        format.setParseIntegerOnly(options == 2);
        ParsePosition position = new ParsePosition(0);
        Number value = format.parse(text.replaceAll("(E-?\\d\\d)\\d+", "$1"), position);
        if (value instanceof Double approximate) {
            // OpenJDK 17 does not always print the shortest digits.
            return Double.toHexString(approximate) + " " + position;
        }
        return value + " " + position;
    }

    private static String jumble() {
        String body = random.text(6, "0", "#", ",", ".", "%", "'", ";", "x");
        return random.pick("0", "#") + body + random.pick("", "", "E", "E0");
    }

    private static String pattern() {
        String integer = random.pick("0", "#", "#,##0", "#,###", "000", "##0", "#,#0", "");
        String fraction = random.pick("", ".0", ".##", ".00#", ".", ".#####", ".000000");
        String number = (integer.isEmpty() && fraction.length() < 2 ? "0" : integer) + fraction;
        number += random.oneIn(4) ? random.pick("E0", "E000") : "";
        String prefix = random.pick("", "", "", "$", "'#'", "a''b", "+", "\u00a4", "\u00a4\u00a4 ");
        String suffix = random.pick("", "", "", "%", "\u2030", " kg", "'%'");
        return prefix + number + suffix + random.pick("", "", "", ";(#)", ";#-", ";");
    }

    private static Number number() {
        long bits = random.nextLong() >> random.nextInt(64);
        return switch (random.nextInt(12)) {
            case 0 -> bits;
            case 1 -> (int) bits;
            case 2 -> BigInteger.valueOf(bits).pow(2);
            case 3, 4 -> BigDecimal.valueOf(bits / 10 * 10 + 5, random.nextInt(14) - 2);
            case 5 ->
                    Double.valueOf(random.pick("0", "-0", "NaN", "Infinity", "-Infinity", "1e-9"));
            case 6, 7 -> (bits % 100000 | 1) / 16.0;
            case 8 -> (bits % 100000 * 10 + 15) / 1000.0;
            default -> Double.valueOf((bits % 10000000000L | 11) + "e" + (random.nextInt(11) - 8));
        };
    }
}
