import java.text.ChoiceFormat;
import java.text.MessageFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

/** Random MessageFormat and ChoiceFormat patterns, well formed or not. */
public class RandomMessageFormat {
    private static final String[] PIECES = {
        "text", " ", ", ", "'", "''", "'{'", "}", "{", "{0}", "{1}", "{2}", "{3}", "{4}", "{9}",
        "{x}", "{1,number}", "{1, number, integer}", "{2,number,percent}", "{2,number,currency}",
        "{2,number,#.0'#'}", "{3,date}", "{3,date,long}", "{3,time,short}", "{3,date,yyyy-MM}",
        "{0,number}", "{1,what}", "{1,choice,0#none|1#one|1<{1,number,integer} many}",
        "{2,choice,-1#low|0.5#'|'high}", "{1,choice,x}"
    };

    public static void main(String[] args) {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        RandomCases random = new RandomCases(5, 1200, args);
        while (random.more()) {
            String pattern = random.text(5, PIECES);
            Object[] values = {
                "word",
                random.nextInt(3) * random.nextInt(900),
                random.nextInt(4000) / 8.0 - 100,
                new Date(random.nextInt() * 400L + 900000000000L),
                null
            };
            random.check(pattern + " " + values[1] + " " + values[2], () -> apply(pattern, values));
            String choice =
                    random.pick("0#", "-1<", "-\u221e#")
                            + random.text(6, "a", "b c", "|1#", "|1<", "|2.5#", "'", "''", "|");
            double number = random.nextInt(8) / 2.0 - 1;
            random.check(choice + " " + number, () -> choose(choice, number));
        }
    }

    private static String apply(String pattern, Object[] values) {
        MessageFormat format = new MessageFormat(pattern, Locale.US);
        String text = format.format(values);
        ParsePosition position = new ParsePosition(0);
        String parsed = Arrays.toString(format.parse(text, position));
        return String.join(" | ", text, format.toPattern(), parsed, position.toString());
    }

    private static String choose(String pattern, double number) {
        ChoiceFormat format = new ChoiceFormat(pattern);
        String text = format.format(number);
        return text + " | " + format.toPattern() + " | " + format.parse(text, new ParsePosition(0));
    }
}
