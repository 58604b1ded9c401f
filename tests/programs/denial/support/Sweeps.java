import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Sweeps many operations over one kind of object. */
final class Sweeps<T> {
    private final String kind;
    private final Supplier<T> make;
    private final Function<T, String> describe;
    private int denials;

    Sweeps(String kind, Supplier<T> make, Function<T, String> describe) {
        this.kind = kind;
        this.make = make;
        this.describe = describe;
    }

    void run(String name, Consumer<T> operation) {
        denials += Sweep.count(kind + " " + name, make, operation, describe);
    }

    /** Fails if nothing was denied, for then nothing was tested. */
    void finish() {
        if (denials == 0) {
            throw new AssertionError(kind + ": no allocation was denied");
        }
        System.out.println(kind + ": " + denials + " denials left no trace");
    }
}
