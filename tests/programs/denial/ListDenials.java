// oracle: none
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.Stack;
import java.util.Vector;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Denies each allocation of each change to each kind of list, also through sublists. */
public class ListDenials {
    public static void main(String[] args) {
        list("ArrayList", () -> new ArrayList<>(12));
        list("LinkedList", LinkedList::new);
        list("Vector", () -> new Vector<>(12));
        list("Stack", Stack::new);
        list("synchronizedList", () -> Collections.synchronizedList(new ArrayList<>(12)));
        list("checkedList", () -> Collections.checkedList(new LinkedList<>(), CostlyKey.class));
        list("AbstractList", Copying::new);
        arrays();
    }

    private static void list(String kind, Supplier<List<CostlyKey>> empty) {
        Sweeps<List<CostlyKey>> sweep =
                new Sweeps<>(kind, () -> CollectionSweeps.filled(empty.get()), Object::toString);
        changes(sweep, list -> list);
        changes(sweep, list -> list.subList(1, 10).subList(1, 8));
        sweep.finish();
    }

    private static void changes(
            Sweeps<List<CostlyKey>> sweep, UnaryOperator<List<CostlyKey>> view) {
        CostlyKey key = CollectionSweeps.NEW;
        CollectionSweeps.additions(sweep, view);
        CollectionSweeps.removals(sweep, view);
        sweep.run("insert", it -> view.apply(it).add(2, key));
        sweep.run("insertAll", it -> view.apply(it).addAll(2, CollectionSweeps.BATCH));
        sweep.run("set", it -> view.apply(it).set(2, key));
        sweep.run("removeAt", it -> view.apply(it).remove(2));
        sweep.run("insert by iterator", it -> view.apply(it).listIterator(3).add(key));
        sweep.run("replaceAll",
                it -> view.apply(it).replaceAll(old -> new CostlyKey(old.number + 1)));
        sweep.run("sort", it -> view.apply(it).sort(null));
        sweep.run("reverse", it -> Collections.reverse(view.apply(it)));
        sweep.run("rotate", it -> Collections.rotate(view.apply(it), 2));
        sweep.run("shuffle", it -> Collections.shuffle(view.apply(it), new Random(1)));
        sweep.run("swap", it -> Collections.swap(view.apply(it), 1, 4));
        sweep.run("fill", it -> Collections.fill(view.apply(it), key));
        sweep.run("copy", it -> Collections.copy(view.apply(it), CollectionSweeps.SOME));
        sweep.run(
                "replace", it -> Collections.replaceAll(view.apply(it), CollectionSweeps.OLD, key));
    }

    private static void arrays() {
        Supplier<CostlyKey[]> make = () -> new Random(2).ints(40, 0, 30).mapToObj(CostlyKey::new)
                .toArray(CostlyKey[] ::new);
        Sweeps<CostlyKey[]> sweep = new Sweeps<>("array", make, Arrays::toString);
        sweep.run("sort", it -> Arrays.sort(it));
        sweep.run("sort as list",
                it -> Arrays.asList(it).subList(0, 9).sort(Comparator.reverseOrder()));
        sweep.finish();
    }

    /** A program's own list, which allocates even to read an element. */
    private static final class Copying extends AbstractList<CostlyKey> {
        private final List<CostlyKey> store = new ArrayList<>(12);

        @Override
        public int size() {
            return store.size();
        }

        @Override
        public CostlyKey get(int index) {
            return new CostlyKey(store.get(index).number);
        }

        @Override
        public CostlyKey set(int index, CostlyKey key) {
            return store.set(index, new CostlyKey(key.number));
        }

        @Override
        public void add(int index, CostlyKey key) {
            store.add(index, new CostlyKey(key.number));
            modCount++;
        }

        @Override
        public CostlyKey remove(int index) {
            modCount++;
            return store.remove(index);
        }
    }
}
