import java.util.Arrays;

/** Prints labelled results, for comparison between VMs. */
final class Show {
    interface Computation {
        Object get() throws Throwable;
    }

    interface Action {
        void run() throws Throwable;
    }

    private Show() {}

    static void values(String label, Object... values) {
        System.out.println(label + ": " + Arrays.deepToString(values));
    }

    /** Prints the result, or the class of what was thrown. */
    static void result(String label, Computation computation) {
        try {
            values(label, computation.get());
        } catch (Throwable thrown) {
            System.out.println(label + " threw " + thrown.getClass().getName());
        }
    }

    static void outcome(String label, Action action) {
        result(label, () -> {
            action.run();
            return "done";
        });
    }

    /** Prints what was thrown with its message, up to OpenJDK's remarks about modules. */
    static void message(String label, Action action) {
        try {
            action.run();
            System.out.println(label + " threw nothing");
        } catch (Throwable thrown) {
            String text = thrown.toString();
            int remark = text.indexOf(" (");
            System.out.println(label + " threw " + (remark < 0 ? text : text.substring(0, remark)));
        }
    }
}
