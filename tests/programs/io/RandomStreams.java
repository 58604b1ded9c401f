import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.LineNumberReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Random;

/** Random sequences of calls on the byte streams and readers. */
public class RandomStreams {
    public static void main(String[] args) {
        Random random = new Random(1);
        for (int kind = 0; kind < 4; kind++) {
            for (int round = 0; round < 40; round++) {
                exercise(stream(kind, Outcome.sample(random.nextInt(60)), random), random);
            }
            Outcome.endBatch("stream " + kind);
        }
        for (int kind = 0; kind < 5; kind++) {
            for (int round = 0; round < 50; round++) {
                exercise(reader(kind, Outcome.draw(random, 30, "a", "bc", "\n", "\r", "\r\n"),
                        random), random);
            }
            Outcome.endBatch("reader " + kind);
        }
        for (int round = 0; round < 200; round++) {
            String text = Outcome.draw(random, 14, "ab", " ", "\n", "\r", "1", "25", ".", "-", "/",
                    "*", "\"", "'", "\\", "n", "\u0100", "+", "Q");
            int mode = random.nextInt(32);
            Outcome.note(mode + " " + text, () -> tokens(text, mode));
        }
        Outcome.endBatch("tokenizer");
    }

    private static InputStream stream(int kind, byte[] bytes, Random random) {
        return switch (kind) {
            case 0 -> new ByteArrayInputStream(bytes, Math.min(2, bytes.length), 50);
            case 1 -> new BufferedInputStream(Outcome.trickle(bytes, 5), 1 + random.nextInt(9));
            case 2 -> new PushbackInputStream(new ByteArrayInputStream(bytes), 3);
            default -> new SequenceInputStream(Outcome.trickle(bytes, 4),
                    Outcome.trickle(bytes, 7));
        };
    }

    private static void exercise(InputStream in, Random random) {
        for (int step = 0; step < 25; step++) {
            int choice = random.nextInt(step < 22 ? 8 : 9);
            int amount = random.nextInt(12) - 1;
            byte[] bytes = new byte[10];
            Outcome.note(choice + " " + amount, () -> switch (choice) {
                case 0 -> in.read();
                case 1 -> in.read(bytes, 1, amount) + Arrays.toString(bytes);
                case 2 -> in.skip(amount);
                case 3 -> in.available();
                case 4 -> Outcome.of(Outcome.asExpression(() -> in.mark(amount)), true);
                case 5 -> Outcome.of(Outcome.asExpression(in::reset), true);
                case 6 -> in.readNBytes(amount);
                case 7 -> Outcome.asExpression(() -> unread(in, amount)).call();
                default -> Outcome.asExpression(in::close).call();
            });
        }
    }

    private static void unread(InputStream in, int value) throws IOException {
        if (in instanceof PushbackInputStream pushback) {
            pushback.unread(value);
        }
    }

    private static Reader reader(int kind, String text, Random random) {
        return switch (kind) {
            case 0 -> new StringReader(text);
            case 1 -> new CharArrayReader(text.toCharArray());
            case 2 -> new BufferedReader(new StringReader(text), 1 + random.nextInt(9));
            case 3 -> new PushbackReader(new StringReader(text), 3);
            default -> new LineNumberReader(new StringReader(text), 1 + random.nextInt(9));
        };
    }

    private static void exercise(Reader in, Random random) {
        // A line counter is either read in bulk or not: mixing the two is unspecified at "\r\n".
        boolean bulk = random.nextBoolean();
        for (int step = 0; step < 20; step++) {
            int drawn = random.nextInt(step < 18 ? 6 : 7);
            int choice = in instanceof LineNumberReader && drawn != 3 && drawn != 4
                    ? (bulk ? 1 + drawn % 2 : drawn % 2 * 5) : drawn;
            int amount = random.nextInt(9);
            char[] chars = new char[8];
            Outcome.note(choice + " " + amount, () -> switch (choice) {
                case 0 -> in.read();
                case 1 -> in.read(chars, 1, amount) + new String(chars);
                case 2 -> in.skip(amount);
                case 3 -> Outcome.of(Outcome.asExpression(() -> in.mark(100)), true);
                case 4 -> Outcome.of(Outcome.asExpression(in::reset), true);
                case 5 -> special(in);
                default -> Outcome.asExpression(in::close).call();
            });
            Outcome.note("line",
                    () -> in instanceof LineNumberReader lines ? lines.getLineNumber() : 0);
        }
    }

    private static Object special(Reader in) throws IOException {
        if (in instanceof PushbackReader pushback) {
            pushback.unread(new char[] {'x', 'y'});
        }
        return in instanceof BufferedReader buffered ? buffered.readLine() : in.ready();
    }

    private static String tokens(String text, int mode) throws IOException {
        StreamTokenizer tokenizer = new StreamTokenizer(new StringReader(text));
        tokenizer.eolIsSignificant((mode & 1) != 0);
        tokenizer.slashSlashComments((mode & 2) != 0);
        tokenizer.slashStarComments((mode & 4) != 0);
        tokenizer.lowerCaseMode((mode & 8) != 0);
        if ((mode & 16) != 0) {
            tokenizer.ordinaryChar('/');
        }
        StringBuilder tokens = new StringBuilder();
        while (tokenizer.nextToken() != StreamTokenizer.TT_EOF) {
            tokenizer.pushBack();
            tokens.append(tokenizer.nextToken()).append(tokenizer).append(';');
        }
        return tokens.toString();
    }
}
