import takt.Memory;

/** Assertions that allocate nothing while they hold, and whose failure no region can deny. */
final class Check {
    private Check() {}

    static void that(boolean holds, String promise) {
        if (!holds) {
            Memory.setPriority(Memory.CRITICAL);
            throw new AssertionError(promise);
        }
    }

    static void equal(long expected, long actual, String what) {
        between(expected, expected, actual, what);
    }

    static void atLeast(long least, long actual, String what) {
        between(least, Long.MAX_VALUE, actual, what);
    }

    static void between(long least, long most, long actual, String what) {
        if (actual < least || actual > most) {
            Memory.setPriority(Memory.CRITICAL);
            throw new AssertionError(what + ": " + actual + ", not " + least + " to " + most);
        }
    }

    static void same(Object expected, Object actual, String what) {
        if (!expected.equals(actual)) {
            Memory.setPriority(Memory.CRITICAL);
            throw new AssertionError(what + ": " + actual + ", not " + expected);
        }
    }
}
