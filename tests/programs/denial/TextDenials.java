// oracle: none
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.Formatter;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Properties;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A denied call leaves formatters, matchers, scanners and their destinations as they were. */
public class TextDenials {
    public static void main(String[] args) {
        formatting();
        matching();
        scanning();
        settings();
        logging();
        sweep("digest", TextDenials::sha, digest -> digest.digest(new byte[70]), TextDenials::peek);
        sweep(
                "calendar",
                () -> new GregorianCalendar(2020, Calendar.JANUARY, 31),
                calendar -> calendar.add(Calendar.MONTH, 1),
                calendar -> calendar.getTime() + " " + calendar.get(Calendar.MONTH));
    }

    /** An operation that allocates nothing would prove nothing. */
    private static <T> void sweep(
            String name, Supplier<T> make, Consumer<T> operation, Function<T, String> describe) {
        if (Sweep.count(name, make, operation, describe) == 0) {
            throw new AssertionError(name + " was never denied");
        }
    }

    private static void formatting() {
        Consumer<Formatter> print =
                out -> out.format("%,d %-20s %.2f %S%n", 12345, "a", 0.125, "b");
        sweep("builder", () -> new Formatter(new StringBuilder("x")), print, Formatter::toString);
        sweep("writer", () -> new Formatter(new StringWriter(1)), print, Formatter::toString);
        format(new DecimalFormat("#,##0.00 units and more"), 98765.125);
        format(new MessageFormat("{0} and {1,number,integer} more"), new Object[] {"one", 2});
        format(new SimpleDateFormat("EEEE d MMMM yyyy"), new Date(0));
        sweep(
                "pattern",
                DecimalFormat::new,
                format -> format.applyPattern("a0.0;b0"),
                DecimalFormat::toPattern);
    }

    private static void format(Format format, Object value) {
        sweep(
                format.getClass().getName(),
                () -> new StringBuffer(1),
                out -> format.format(value, out, new FieldPosition(0)),
                StringBuffer::toString);
    }

    private static void matching() {
        Supplier<Matcher> started =
                () -> {
                    Matcher matcher = Pattern.compile("(a|b)+").matcher("-a-" + "ab".repeat(30));
                    matcher.find();
                    return matcher;
                };
        sweep("find", started, Matcher::find, matcher -> matcher + matcher.group(1));
        sweep(
                "append",
                () -> new Replacing(started.get(), new StringBuilder(1)),
                state -> state.matcher.appendReplacement(state.out, "<$1>"),
                state -> state.out + "/" + state.matcher.appendTail(new StringBuilder()));
        sweep(
                "tokenizer",
                () -> new StringTokenizer("one two"),
                StringTokenizer::nextToken,
                tokens -> String.valueOf(tokens.countTokens()));
    }

    private static void scanning() {
        List<Consumer<Scanner>> calls =
                List.of(
                        Scanner::next,
                        Scanner::nextInt,
                        Scanner::nextDouble,
                        Scanner::nextLine,
                        scanner -> scanner.findInLine("\\d+"));
        for (Consumer<Scanner> call : calls) {
            sweep(
                    "scanner",
                    () -> new Scanner(new StringReader(" 1,234 word\nnext")),
                    call,
                    // Looks at the rest of the input without consuming it.
                    scanner -> scanner.skip("(?s)(?=(.*))").match().group(1));
        }
    }

    private static void settings() {
        for (String key : new String[] {null, "b"}) {
            Supplier<Properties> make =
                    () -> {
                        Properties properties = new Properties();
                        if (key != null) {
                            properties.setProperty(key, "old");
                        }
                        return properties;
                    };
            sweep("load", make, TextDenials::load, loaded -> new TreeMap<>(loaded).toString());
        }
    }

    private static void load(Properties properties) {
        try {
            properties.load(new StringReader("a=1\nb=2\nc=3\n"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void logging() {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%4$s %5$s%n");
        sweep("log", Log::new, log -> log.logger.log(Level.INFO, "value {0}", "x"), Log::toString);
    }

    private static MessageDigest sha() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((byte) 1);
            return digest;
        } catch (NoSuchAlgorithmException missing) {
            throw new AssertionError(missing);
        }
    }

    private static String peek(MessageDigest digest) {
        try {
            return Arrays.toString(((MessageDigest) digest.clone()).digest());
        } catch (CloneNotSupportedException missing) {
            throw new AssertionError(missing);
        }
    }

    private record Replacing(Matcher matcher, StringBuilder out) {}

    private static final class Log {
        final Logger logger = Logger.getAnonymousLogger();
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        final StreamHandler handler = new StreamHandler(bytes, new SimpleFormatter());

        Log() {
            logger.setUseParentHandlers(false);
            logger.addHandler(handler);
        }

        @Override
        public String toString() {
            handler.flush();
            return bytes.toString();
        }
    }
}
