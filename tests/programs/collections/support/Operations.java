import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * A table of operations that are drawn at random. Every result or exception goes into a digest,
 * with the state that follows it. With -Dtrace=true each step is printed, to find a difference.
 */
final class Operations {
    private static final boolean TRACE = Boolean.getBoolean("trace");

    private final List<String> names = new ArrayList<>();
    private final List<Supplier<?>> actions = new ArrayList<>();

    void get(String name, Supplier<?> action) {
        names.add(name);
        actions.add(action);
    }

    void run(String name, Runnable action) {
        get(name, () -> {
            action.run();
            return "done";
        });
    }

    /** Runs a batch and prints its digest. {@code state} is read in its order of iteration. */
    void draw(String title, Random random, int count, Iterable<?> state) {
        long digest = 0;
        int failures = 0;
        for (int step = 0; step < count; step++) {
            int choice = random.nextInt(actions.size());
            String outcome;
            try {
                outcome = String.valueOf(actions.get(choice).get());
            } catch (RuntimeException failure) {
                outcome = failure.getClass().getSimpleName();
                failures++;
            }
            digest = digest * 1000003 + outcome.hashCode();
            for (Object element : state) {
                digest = digest * 31 + String.valueOf(element).hashCode();
            }
            if (TRACE) {
                System.out.println(title + " " + names.get(choice) + ": " + outcome + " " + state);
            }
        }
        System.out.println(title + ": " + Long.toHexString(digest) + ", " + failures + " threw");
    }

    /** Runs every operation once, in order, and prints what it gave or threw. */
    void print(String title, boolean withMessages) {
        for (int i = 0; i < actions.size(); i++) {
            String outcome;
            try {
                outcome = String.valueOf(actions.get(i).get());
            } catch (RuntimeException failure) {
                outcome = withMessages ? failure.toString() : failure.getClass().getName();
            }
            System.out.println(title + " " + names.get(i) + ": " + outcome);
        }
    }
}
