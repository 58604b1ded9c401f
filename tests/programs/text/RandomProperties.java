import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import java.util.TreeMap;

/** Jumbles of properties syntax, loaded, stored and loaded again. */
public class RandomProperties {
    private static final String[] PIECES = {
        "a", "b", "key", "=", ":", " ", "\t", "\n", "\n", "\r\n", "\r", "\\", "\\", "#", "!", "\\n",
        "\\u00e9", "\\u12", "\u20ac", "\\\n  "
    };

    public static void main(String[] args) {
        RandomCases random = new RandomCases(9, 800, args);
        while (random.more()) {
            String text = random.text(12, PIECES);
            random.check(text, () -> roundTrip(text));
        }
    }

    private static String roundTrip(String text) throws IOException {
        Properties loaded = new Properties();
        loaded.load(new StringReader(text));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loaded.store(bytes, text);
        Properties again = new Properties();
        again.load(new ByteArrayInputStream(bytes.toByteArray()));
        String undated = bytes.toString("ISO-8859-1").replaceFirst("#\\w{3} \\w{3} \\d\\d .*", "");
        return new TreeMap<>(loaded) + " " + again.equals(loaded) + " " + undated;
    }
}
