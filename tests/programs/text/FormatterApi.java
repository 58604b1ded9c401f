import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Calendar;
import java.util.Date;
import java.util.Formattable;
import java.util.Formatter;
import java.util.StringTokenizer;
import java.util.TimeZone;

/** Destinations, Formattable, date conversions and failures of Formatter; StringTokenizer. */
public class FormatterApi {
    public static void main(String[] args) throws IOException {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Formattable custom =
                (out, flags, width, precision) -> out.format("%d/%d/%d", flags, width, precision);
        Cases.show("custom", () -> String.format("%s %-#9.2S", custom, custom));
        Cases.show("indexes", () -> String.format("%2$s %s %<s %s %1$s", "a", "b"));
        Cases.show("no array", () -> String.format("%s %d", (Object[]) null));
        Cases.show("ties", () -> String.format("%.1f %.2f %.0f %.0e", 0.25, 1.005, 0.5, 9.5));
        Cases.show("lone", () -> String.format("100%"));
        Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone("GMT-3:30"));
        calendar.setTimeInMillis(1709251445067L);
        for (char c : "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFcq".toCharArray()) {
            String format = "%t" + c + "|%-12T" + c + "|%t" + c;
            Cases.show(format, () -> String.format(format, calendar, new Date(0), -86399001L));
        }
        Cases.show(
                "instant", () -> String.format("%ts %<tQ %<tN", Instant.ofEpochSecond(7, 5000009)));
        Cases.show("instant", () -> String.format("%tY", Instant.EPOCH));
        Cases.show("text", () -> String.format("%tY", "1999"));
        destinations();
        tokens();
    }

    private static void destinations() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Formatter encoded = new Formatter(bytes, "UTF-16BE");
        Cases.show("partial", () -> encoded.format("\u20ac%d %d", 1, "two"));
        encoded.close();
        Cases.print(bytes.toByteArray());
        Cases.show("closed", encoded::out);
        Cases.show("charset", () -> new Formatter(bytes, "no such"));
        Writer closed = Writer.nullWriter();
        closed.close();
        Cases.print(new Formatter(closed).format("lost").ioException());
    }

    private static void tokens() {
        for (boolean withDelimiters : new boolean[] {false, true}) {
            String text = ",a,,b\ud83d\ude00c d\ud83d\ude01e,";
            StringTokenizer tokens = new StringTokenizer(text, ",\ud83d\ude00", withDelimiters);
            Cases.print(tokens.countTokens(), tokens.nextToken(), tokens.nextElement());
            Cases.print(tokens.nextToken(" "), tokens.hasMoreTokens(), tokens.countTokens());
            for (int i = 0; i < 3; i++) {
                Cases.show("next", tokens::nextToken);
            }
        }
    }
}
