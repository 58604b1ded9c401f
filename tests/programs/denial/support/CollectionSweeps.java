import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** The changes that can be made to any collection of {@link CostlyKey}s. */
final class CollectionSweeps {
    /** Twelve, so that the next element makes most containers grow. */
    static final List<CostlyKey> CONTENTS =
            CostlyKey.list(17, 1, 33, 8, 24, 40, 3, 19, 12, 28, 5, 21);
    static final List<CostlyKey> BATCH = CostlyKey.list(18, 8, 2, 34, 18);
    static final List<CostlyKey> SOME = CostlyKey.list(33, 7, 12, 19);
    static final CostlyKey NEW = new CostlyKey(16);
    static final CostlyKey OLD = new CostlyKey(19);

    private CollectionSweeps() {}

    static <C extends Collection<CostlyKey>> C filled(C collection) {
        for (CostlyKey key : CONTENTS) {
            collection.add(key);
        }
        return collection;
    }

    /** {@code view} gives the collection to change, from the object that is described. */
    static <T> void additions(Sweeps<T> sweep, Function<T, ? extends Collection<CostlyKey>> view) {
        sweep.run("add", it -> view.apply(it).add(NEW));
        sweep.run("addAll", it -> view.apply(it).addAll(BATCH));
        sweep.run(
                "add each", it -> Collections.addAll(view.apply(it), NEW, OLD, BATCH.get(0)));
    }

    static <T> void removals(Sweeps<T> sweep, Function<T, ? extends Collection<CostlyKey>> view) {
        sweep.run("remove", it -> view.apply(it).remove(OLD));
        sweep.run("removeAll", it -> view.apply(it).removeAll(SOME));
        sweep.run("retainAll", it -> view.apply(it).retainAll(SOME));
        sweep.run("removeIf", it -> view.apply(it).removeIf(key -> key.hashCode() % 3 == 0));
        sweep.run("clear", it -> view.apply(it).clear());
        sweep.run("iterator", it -> removeThird(view.apply(it).iterator()));
    }

    static void removeThird(Iterator<?> cursor) {
        cursor.next();
        cursor.next();
        cursor.next();
        cursor.remove();
    }
}
