/**
 * A thread's utilisation, measured without the VM's help: it repeats a piece of work of constant
 * cost, and whatever a piece takes beyond the shortest one was lost. Needs a processor to itself.
 */
final class Meter {
    private static final int MOST_PIECES = 40_000;

    private final int[] lengths = new int[MOST_PIECES]; // A negative one ends a burst.
    private final Runnable piece;
    private int count;
    private int shortest = Integer.MAX_VALUE;

    Meter(Runnable piece) {
        this.piece = piece;
    }

    /** Each piece makes this many objects and then computes for 40 us. */
    static Meter allocating(int objects, int keptObjects) {
        Garbage garbage = new Garbage(keptObjects);
        garbage.make(keptObjects);
        return new Meter(() -> {
            garbage.make(objects);
            Time.work(40 * Time.US);
        });
    }

    void runFor(long nanos) {
        long now = System.nanoTime();
        long end = now + nanos;
        int first = count;
        while (now < end) {
            piece.run();
            long before = now;
            now = System.nanoTime();
            lengths[count++] = (int) (now - before);
        }
        for (int i = first + 1; i < count; i++) {
            shortest = Math.min(shortest, lengths[i]);
        }
        lengths[count++] = -1;
    }

    double minimumUtilisation(long window) {
        long worst = 0;
        long span = 0;
        long lost = 0;
        for (int first = 0, last = 0; last < count; last++) {
            if (lengths[last] < 0) {
                first = last + 1;
                span = lost = 0;
                continue;
            }
            span += lengths[last];
            lost += lengths[last] - shortest;
            while (span > window && first < last) {
                span -= lengths[first];
                lost -= lengths[first++] - shortest;
            }
            worst = Math.max(worst, lost);
        }
        return 1 - (double) worst / window;
    }
}
