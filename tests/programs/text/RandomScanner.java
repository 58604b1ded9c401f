import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Scanner;
import java.util.concurrent.Callable;

/** Random calls on scanners whose input arrives all at once, or one character at a time. */
public class RandomScanner {
    private static final String[] PIECES = {
        " ", " ", "  ", "\n", "\r\n", ",", ";", "12", "-7", "+3", "1,234", "0", "ff", "99999999999",
        ".5", "e3", "NaN", "true", "word"
    };

    public static void main(String[] args) {
        RandomCases random = new RandomCases(7, 800, args);
        while (random.more()) {
            String text = random.text(10, PIECES);
            String delimiter = random.pick(null, null, null, ",", "[,;\\s]+", "", "\\R");
            int[] calls = random.ints(6, 0, 16).toArray();
            boolean trickles = random.nextBoolean();
            Scanner scanner = trickles ? new Scanner(trickle(text)) : new Scanner(text);
            if (delimiter != null) {
                scanner.useDelimiter(delimiter);
            }
            random.check(text + " by " + delimiter + " " + trickles, () -> run(scanner, calls));
        }
    }

    private static Reader trickle(String text) {
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, 1));
            }
        };
    }

    private static String run(Scanner scanner, int[] calls) {
        StringBuilder results = new StringBuilder();
        for (int call : calls) {
            String outcome = Cases.outcome(operation(scanner, call)).replace("java.util.", "");
            results.append(call).append('=').append(outcome).append('|');
        }
        return results.toString();
    }

    private static Callable<Object> operation(Scanner scanner, int call) {
        return switch (call) {
            case 0, 1 -> scanner::next;
            case 2 -> scanner::hasNext;
            case 3 -> scanner::nextInt;
            case 4 -> () -> scanner.hasNextLong() ? scanner.nextLong() : null;
            case 5 -> () -> scanner.nextByte(16);
            case 6 -> () -> Double.toHexString(scanner.nextDouble());
            case 7 -> scanner::hasNextBoolean;
            case 8 -> scanner::nextLine;
            case 9 -> scanner::hasNextLine;
            case 10 -> () -> scanner.findInLine("\\d+");
            case 11 -> () -> scanner.findWithinHorizon("[a-z]+", 6);
            case 12 -> () -> scanner.skip("[\\s,]+") != null;
            case 13 -> () -> scanner.next("([a-z])\\w+") + scanner.match().group(1);
            case 14 -> scanner::nextBigDecimal;
            default -> scanner::nextBigInteger;
        };
    }
}
