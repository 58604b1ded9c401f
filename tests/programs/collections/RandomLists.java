import java.util.AbstractList;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Random;
import java.util.Stack;
import java.util.Vector;
import java.util.function.Supplier;

/** Random operations on every kind of list, on its sublists and through its iterators. */
public class RandomLists {
    private static final Random RANDOM = new Random(1);
    private static final Draws DRAW = new Draws(RANDOM, 30);

    public static void main(String[] args) {
        exercise("ArrayList", new ArrayList<>());
        exercise("LinkedList", new LinkedList<>());
        exercise("Vector", new Vector<>(2, 3));
        exercise("Stack", new Stack<>());
        exercise("synchronized", Collections.synchronizedList(new ArrayList<>()));
        exercise("checked", Collections.checkedList(new LinkedList<>(), Integer.class));
        exercise("AbstractList", new ByIndex());
        exercise("AbstractSequentialList", new ByCursor());
    }

    private static void exercise(String title, List<Integer> list) {
        Operations ops = new Operations();
        add(ops, () -> list);
        add(ops, () -> part(list));
        add(ops, () -> part(part(list)));
        ops.get("stale sublist", () -> {
            List<Integer> part = part(list);
            list.add(1);
            return part.size();
        });
        ops.get("stale iterator", () -> {
            Iterator<Integer> cursor = list.iterator();
            list.add(2);
            return cursor.next();
        });
        ops.draw(title, RANDOM, 1200, list);
    }

    private static List<Integer> part(List<Integer> list) {
        int from = RANDOM.nextInt(list.size() / 2 + 1);
        return list.subList(from, from + RANDOM.nextInt(list.size() - from + 1));
    }

    private static void add(Operations ops, Supplier<List<Integer>> subject) {
        DRAW.collection(ops, subject);
        ops.get("get", () -> subject.get().get(DRAW.index(8)));
        ops.get("set", () -> subject.get().set(DRAW.index(8), DRAW.value()));
        ops.run("insert", () -> subject.get().add(DRAW.index(8), DRAW.value()));
        ops.get("insertAll", () -> subject.get().addAll(DRAW.index(8), DRAW.values(5)));
        ops.get("removeAt", () -> subject.get().remove(DRAW.index(8)));
        ops.get("indexOf", () -> subject.get().indexOf(DRAW.value()));
        ops.get("lastIndexOf", () -> subject.get().lastIndexOf(DRAW.value()));
        ops.get("subList", () -> subject.get().subList(DRAW.index(3), DRAW.index(8)));
        ops.get("equals", () -> subject.get().equals(new ArrayList<>(subject.get())));
        ops.get("hashCode", () -> subject.get().hashCode());
        ops.run("replaceAll", () -> subject.get().replaceAll(value -> value * 7 % 30));
        ops.run("sort", () -> subject.get().sort(Comparator.comparing(value -> value % 5)));
        ops.run("reverse", () -> Collections.reverse(subject.get()));
        ops.run("shuffle", () -> Collections.shuffle(subject.get(), RANDOM));
        ops.run("rotate", () -> Collections.rotate(subject.get(), DRAW.value() - 15));
        ops.run("swap", () -> Collections.swap(subject.get(), DRAW.index(5), DRAW.index(5)));
        ops.run("copy", () -> Collections.copy(subject.get(), DRAW.values(4)));
        ops.get("replace", () -> Collections.replaceAll(subject.get(), DRAW.value(), DRAW.value()));
        ops.get("find", () -> Collections.lastIndexOfSubList(subject.get(), DRAW.values(1)));
        ops.get("extremes",
                () -> Collections.min(subject.get()) + " " + Collections.max(subject.get()));
        ops.get("listIterator", () -> wander(subject.get().listIterator(DRAW.index(6))));
    }

    private static String wander(ListIterator<Integer> cursor) {
        StringBuilder log = new StringBuilder();
        for (int step = 0; step < 8; step++) {
            log.append(DRAW.flag() && cursor.hasPrevious() ? cursor.previous() : cursor.next());
            int change = RANDOM.nextInt(6);
            if (change == 0) {
                cursor.remove();
            } else if (change == 1) {
                cursor.set(DRAW.value());
            } else if (change == 2) {
                cursor.add(DRAW.value());
            }
            log.append(cursor.nextIndex()).append(cursor.previousIndex()).append(cursor.hasNext());
        }
        return log.toString();
    }

    private static final class ByIndex extends AbstractList<Integer> {
        private final List<Integer> store = new ArrayList<>();

        @Override
        public int size() {
            return store.size();
        }

        @Override
        public Integer get(int index) {
            return store.get(index);
        }

        @Override
        public Integer set(int index, Integer value) {
            return store.set(index, value);
        }

        @Override
        public void add(int index, Integer value) {
            store.add(index, value);
            modCount++;
        }

        @Override
        public Integer remove(int index) {
            modCount++;
            return store.remove(index);
        }
    }

    private static final class ByCursor extends AbstractSequentialList<Integer> {
        private final List<Integer> store = new LinkedList<>();

        @Override
        public int size() {
            return store.size();
        }

        @Override
        public ListIterator<Integer> listIterator(int index) {
            return store.listIterator(index);
        }
    }
}
