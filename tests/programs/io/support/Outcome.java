import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Callable;

/** Prints what an expression gives or throws. The areas nio, net and zip link to this file. */
final class Outcome {
    /** A step without a result. */
    interface Action {
        void run() throws Exception;
    }

    /** With -Dverbose=true every random case is printed, which shows where two runs part. */
    private static final boolean VERBOSE = Boolean.getBoolean("verbose");

    private static long digest;
    private static int cases;

    private Outcome() {}

    private static String text(Object value) {
        if (value instanceof byte[] bytes) {
            return bytes.length > 64 ? bytes.length + " bytes #" + Arrays.hashCode(bytes)
                    : Arrays.toString(bytes);
        }
        if (value instanceof Object[] values) {
            return Arrays.deepToString(values);
        }
        return String.valueOf(value);
    }

    static String of(Callable<?> expression, boolean withMessage) {
        try {
            return text(expression.call());
        } catch (Exception thrown) {
            return withMessage ? thrown.toString() : thrown.getClass().getName();
        }
    }

    private static void print(String line) {
        StringBuilder ascii = new StringBuilder();
        for (char c : line.toCharArray()) {
            ascii.append(c >= ' ' && c <= '~' ? String.valueOf(c)
                    : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(ascii);
    }

    static void show(String label, Callable<?> expression) {
        print(label + ": " + of(expression, true));
    }

    /** For failures whose message is the JDK's own business. */
    static void showType(String label, Callable<?> expression) {
        print(label + ": " + of(expression, false));
    }

    static void attempt(String label, Action action) {
        show(label, asExpression(action));
    }

    static void attemptType(String label, Action action) {
        showType(label, asExpression(action));
    }

    static Callable<?> asExpression(Action action) {
        return () -> {
            action.run();
            return "done";
        };
    }

    static Object[] all(Object... values) {
        return values;
    }

    /** Adds a random case to the batch. */
    static void note(String label, Callable<?> expression) {
        record(label, of(expression, false));
    }

    static void record(String label, String result) {
        digest = digest * 1000003 + result.hashCode();
        cases++;
        if (VERBOSE) {
            print(label + " -> " + result);
        }
    }

    static void endBatch(String name) {
        print(name + ": " + cases + " cases, digest " + Long.toHexString(digest));
        digest = 0;
        cases = 0;
    }

    /** Up to {@code most} random pieces, joined. */
    static String draw(Random random, int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            text.append(pieces[random.nextInt(pieces.length)]);
        }
        return text.toString();
    }

    /** Bytes that compress, but not to nothing. */
    static byte[] sample(int length) {
        byte[] bytes = new byte[length];
        for (int i = 0, state = length; i < length; i++) {
            state = state * 1103515245 + 12345;
            bytes[i] = (byte) ('a' + (state >>> 29));
        }
        return bytes;
    }

    /** Gives at most {@code step} bytes a read, and never says that more are available. */
    static InputStream trickle(byte[] bytes, int step) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return in.read(target, offset, Math.min(length, step));
            }

            @Override
            public int available() {
                return 0;
            }
        };
    }
}
