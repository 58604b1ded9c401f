import java.util.Arrays;
import java.util.concurrent.Callable;

/** Prints outcomes, exceptions included, so that two VMs can be compared. */
final class Cases {
    private Cases() {}

    static String outcome(Callable<?> action) {
        try {
            String listed = Arrays.deepToString(new Object[] {action.call()});
            return escape(listed.substring(1, listed.length() - 1));
        } catch (Exception thrown) {
            return escape(thrown.getClass().getName() + ": " + thrown.getMessage());
        }
    }

    static void show(String label, Callable<?> action) {
        System.out.println(escape(label) + " -> " + outcome(action));
    }

    /** For exceptions whose message is not part of the API. */
    static void showType(String label, Callable<?> action) {
        System.out.println(escape(label) + " -> " + outcome(action).split(": ")[0]);
    }

    static void print(Object... values) {
        System.out.println(escape(Arrays.deepToString(values)));
    }

    static String escape(String text) {
        StringBuilder ascii = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c >= ' ' && c <= '~') {
                ascii.append(c);
            } else {
                ascii.append('<').append(Integer.toHexString(c)).append('>');
            }
        }
        return ascii.toString();
    }
}
