import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Random arguments, and the random operations that every kind of collection has. */
final class Draws {
    private final Random random;
    private final int range;

    Draws(Random random, int range) {
        this.random = random;
        this.range = range;
    }

    Integer value() {
        return random.nextInt(range);
    }

    boolean flag() {
        return random.nextBoolean();
    }

    /** Now and then just outside. */
    int index(int size) {
        return random.nextInt(size + 3) - 1;
    }

    List<Integer> values(int most) {
        List<Integer> values = new ArrayList<>();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            values.add(value());
        }
        return values;
    }

    Predicate<Object> rare() {
        int residue = random.nextInt(11);
        return element -> String.valueOf(element).hashCode() % 11 == residue;
    }

    /** Walks an iterator, removing some elements; sometimes twice, which must fail. */
    String prune(Iterator<?> cursor) {
        int seen = 0;
        while (cursor.hasNext()) {
            seen = seen * 31 + String.valueOf(cursor.next()).hashCode();
            if (random.nextInt(12) == 0) {
                cursor.remove();
                if (random.nextInt(20) == 0) {
                    cursor.remove();
                }
            }
        }
        return "saw " + seen;
    }

    void collection(Operations ops, Supplier<? extends Collection<Integer>> subject) {
        ops.get("add", () -> subject.get().add(value()));
        ops.get("addAll", () -> subject.get().addAll(values(12)));
        ops.get("addEach", () -> Collections.addAll(subject.get(), value(), value(), value()));
        ops.get("remove", () -> subject.get().remove(value()));
        ops.get("contains", () -> subject.get().contains(value()));
        ops.get("containsAll", () -> subject.get().containsAll(values(2)));
        ops.get("removeAll", () -> subject.get().removeAll(values(4)));
        ops.get("retainAll", () -> subject.get().retainAll(values(4 * range)));
        ops.get("removeIf", () -> subject.get().removeIf(rare()));
        ops.get("iterator", () -> prune(subject.get().iterator()));
        ops.get("size", () -> subject.get().size() + " " + subject.get().isEmpty());
        ops.get("toArray", () -> Arrays.toString(subject.get().toArray()));
        ops.get("toTypedArray", () -> Arrays.toString(subject.get().toArray(new Integer[value()])));
        ops.get("toString", () -> subject.get().toString());
        ops.get("stream", () -> subject.get().stream().skip(1).limit(4).toList());
        ops.run("clear", () -> {
            if (random.nextInt(12) == 0) {
                subject.get().clear();
            }
        });
    }
}
