/** Assertions for any thread. One that fails, like any uncaught exception, ends the test. */
final class Check {
    /** Code that may throw anything. */
    interface Action {
        void run() throws Throwable;
    }

    static {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            if (thrown instanceof Expected) {
                Log.add("uncaught");
                return;
            }
            thrown.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
    }

    /** An exception that a test lets escape on purpose. */
    static final class Expected extends RuntimeException {}

    private Check() {}

    /** Names the rule, so that a failure's output says which it was. */
    static void rule(String name, Action test) {
        System.out.println(name);
        Log.restart();
        unchecked(test).run();
    }

    /** The same, on a real-time thread of the highest priority. */
    static void realtimeRule(String name, Action test) {
        rule(name, () -> Tasks.join(Tasks.start(Tasks.TOP, () -> {
            Log.restart();
            test.run();
        })));
    }

    static Runnable unchecked(Action action) {
        return () -> {
            try {
                action.run();
            } catch (RuntimeException | Error passed) {
                throw passed;
            } catch (Throwable checked) {
                throw new AssertionError(checked);
            }
        };
    }

    static void that(String promise, boolean holds) {
        if (!holds) {
            throw new AssertionError(promise);
        }
    }

    static void same(Object expected, Object actual) {
        if (expected == null ? actual != null : !expected.equals(actual)) {
            throw new AssertionError("expected " + expected + ", not " + actual);
        }
    }

    static void count(long expected, long actual) {
        if (expected != actual) {
            throw new AssertionError("expected " + expected + ", not " + actual);
        }
    }

    static void thrown(Class<? extends Throwable> type, Action action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            if (thrown.getClass() == type) {
                return;
            }
            throw new AssertionError("expected " + type.getName() + ", not " + thrown, thrown);
        }
        throw new AssertionError("no " + type.getName());
    }
}
