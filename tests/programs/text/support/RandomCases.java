import java.util.Random;
import java.util.concurrent.Callable;

/**
 * Drives a seeded random test, and prints one digest for each batch of cases. Given a number of
 * cases as its argument, the test prints every case instead, to show what a digest hides.
 */
final class RandomCases extends Random {
    private static final long serialVersionUID = 1;
    private static final int BATCH = 100;

    private final boolean verbose;
    private final int total;
    private int done;
    private int digest;

    RandomCases(long seed, int usualCount, String[] args) {
        super(seed);
        verbose = args.length > 0;
        total = verbose ? Integer.parseInt(args[0]) : usualCount;
    }

    boolean more() {
        return done < total;
    }

    boolean oneIn(int odds) {
        return nextInt(odds) == 0;
    }

    String pick(String... choices) {
        return choices[nextInt(choices.length)];
    }

    String text(int maxPieces, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = nextInt(maxPieces + 1); i > 0; i--) {
            text.append(pick(pieces));
        }
        return text.toString();
    }

    void check(String label, Callable<?> action) {
        done++;
        if (verbose) {
            Cases.show(label, action);
            return;
        }
        digest = digest * 31 + Cases.outcome(action).hashCode();
        if (done % BATCH == 0) {
            System.out.println(done + " " + Integer.toHexString(digest));
            digest = 0;
        }
    }
}
