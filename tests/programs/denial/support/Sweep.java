import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** Denies each allocation of an operation in turn, and checks that a denial leaves no trace. */
final class Sweep {
    private Sweep() {}

    /**
     * Runs {@code operation} on a fresh object from {@code make} with its allocation 1, 2, 3...
     * denied, until a run needs no more. Fails if a denied run changes the object's description,
     * or if repeating the operation then gives another result than an undenied run.
     */
    static <T> void each(
            String name, Supplier<T> make, Consumer<T> operation, Function<T, String> describe) {
        count(name, make, operation, describe);
    }

    /** Like {@link #each}, and returns how many runs were denied. */
    static <T> int count(
            String name, Supplier<T> make, Consumer<T> operation, Function<T, String> describe) {
        T undenied = make.get();
        operation.accept(undenied);
        String expected = describe.apply(undenied);
        for (int nth = 1;; nth++) {
            T subject = make.get();
            String before = describe.apply(subject);
            if (!isDenied(nth, subject, operation)) {
                check(name, nth, "was not reached or was swallowed", expected,
                        describe.apply(subject));
                return nth - 1;
            }
            check(name, nth, "changed the object", before, describe.apply(subject));
            operation.accept(subject);
            check(name, nth, "spoiled the next try", expected, describe.apply(subject));
        }
    }

    private static <T> boolean isDenied(int nth, T subject, Consumer<T> operation) {
        Denials.denyNth(nth);
        try {
            operation.accept(subject);
            return false;
        } catch (NoNonCriticalMemoryException denial) {
            return true;
        } finally {
            Denials.denyNth(0);
        }
    }

    private static void check(String name, int nth, String fault, String expected, String actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError(name + ": denial " + nth + " " + fault + ": expected "
                    + expected + " but found " + actual);
        }
    }
}
