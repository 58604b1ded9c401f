import java.util.Objects;

/** Assertions that allocate nothing of their own unless they fail. */
final class Must {
    interface Action {
        void run() throws Exception;
    }

    private Must() {}

    static void hold(String promise, boolean holds) {
        if (!holds) {
            throw new AssertionError("it is not so that " + promise);
        }
    }

    static void equal(String what, Object expected, Object actual) {
        if (!Objects.equals(expected, actual)) {
            throw new AssertionError(what + " should be " + expected + ", but is " + actual);
        }
    }

    static void lieIn(String what, long least, long most, long actual) {
        if (actual < least || actual > most) {
            throw new AssertionError(what + " is " + actual + ", not " + least + " to " + most);
        }
    }

    static void fail(String what, Class<? extends Throwable> type, String words, Action action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            if (type.isInstance(thrown) && String.valueOf(thrown.getMessage()).contains(words)) {
                return;
            }
            throw new AssertionError(what + " should throw " + type + ": " + words, thrown);
        }
        throw new AssertionError(what + " should throw " + type + ", but succeeds");
    }
}
