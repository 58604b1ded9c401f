/** Assertions that print what they saw, so that a failure comes with its history. */
final class Expect {
    private Expect() {}

    static void that(String promise, boolean holds) {
        if (!holds) {
            throw new AssertionError(promise);
        }
    }

    static void same(String what, Object expected, Object actual) {
        System.out.println(what + ": " + actual);
        that(what + " should be " + expected + ", not " + actual, expected.equals(actual));
    }

    static void count(String what, long expected, long actual) {
        same(what, expected, actual);
    }

    static void between(String what, double least, double most, double actual) {
        System.out.println(what + ": " + actual);
        that(what + " should lie in [" + least + ", " + most + "], but is " + actual,
                least <= actual && actual <= most);
    }

    static void near(String what, double expected, double tolerance, double actual) {
        between(what, expected * (1 - tolerance), expected * (1 + tolerance), actual);
    }

    static void thrown(Class<? extends Throwable> type, String words, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException thrown) {
            that(thrown + " should be a " + type.getName() + " with '" + words + "'",
                    type.isInstance(thrown) && String.valueOf(thrown.getMessage()).contains(words));
            return;
        }
        throw new AssertionError("no " + type.getName() + " with '" + words + "'");
    }
}
