import java.util.concurrent.Callable;
import java.util.function.Consumer;
import takt.Denials;
import takt.Memory;
import takt.NoNonCriticalMemoryException;

/** Runs an action in a region again and again, denying its allocations one after another. */
final class EachDenial {
    private EachDenial() {}

    /** Returns the result of the first run that nothing interrupts. */
    static <T> T run(String name, Callable<T> action, Consumer<String> afterDenial)
            throws Exception {
        for (int n = 1; ; n++) {
            long denials = Memory.denied();
            try {
                Denials.denyNth(n);
                T result = action.call();
                Denials.denyNth(0);
                Memory.setPriority(Memory.CRITICAL);
                Check.equal(denials, Memory.denied(), name + " swallows denial " + n);
                Check.that(n > 1, name + " allocates");
                return result;
            } catch (NoNonCriticalMemoryException denied) {
                Check.equal(Memory.CRITICAL, Memory.priority(), name + ": the priority");
                afterDenial.accept(name + ", denial " + n);
            }
        }
    }

    static <T> T run(String name, Callable<T> action) throws Exception {
        return run(name, action, place -> {});
    }
}
