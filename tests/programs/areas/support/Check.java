/** Assertions, for programs that check themselves. */
final class Check {
    private Check() {}

    static void that(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError(promise);
        }
    }

    static void equal(long expected, long actual, String what) {
        that(expected == actual, what + ": " + actual + ", not " + expected);
    }
}
