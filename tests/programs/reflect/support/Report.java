import java.util.Arrays;
import java.util.concurrent.Callable;

/** Prints what an expression gives or throws. */
final class Report {
    interface Action {
        void run() throws Exception;
    }

    private Report() {}

    static void line(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    /** For lists whose order the platform does not specify. */
    static void sorted(String label, Object[] values) {
        line(label, Arrays.stream(values).map(String::valueOf).sorted().toArray());
    }

    /** Gives the class of an exception and of its cause. */
    static Object outcome(Callable<?> expression) {
        try {
            return expression.call();
        } catch (Throwable thrown) {
            Throwable cause = thrown.getCause();
            return thrown.getClass().getSimpleName()
                    + (cause == null ? "" : " from " + cause.getClass().getSimpleName());
        }
    }

    static void result(String label, Callable<?> expression) {
        line(label, outcome(expression));
    }

    static void effect(String label, Action action) {
        result(label, () -> {
            action.run();
            return "done";
        });
    }

    /** For exceptions whose message is the same on every VM. */
    static void message(String label, Action action) {
        try {
            action.run();
            line(label, "done");
        } catch (Throwable thrown) {
            line(label, thrown);
        }
    }
}
