import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Classes that no longer fit together. Each case loads a client again, in a loader of its own, with
 * one name in its class file exchanged for another.
 */
public class Linkage {
    public static class Good {
        public static int shared = 1;
        public int own = 2;

        public static int function() {
            return 3;
        }

        public int method() {
            return 4;
        }
    }

    /** Has none of Good's members. */
    public static class Bare {}

    /** Has them, but static for instance and the other way round. */
    public static class Flip {
        public static int own;
        public int shared;

        public static int method() {
            return 0;
        }

        public int function() {
            return 0;
        }
    }

    public static class Shut {
        private static int shared;
        int own;

        private static int function() {
            return shared;
        }

        protected int method() {
            return function();
        }
    }

    public static class Firm {
        public static final int shared = Good.function();
        public final int own = shared;
    }

    public abstract static class Idea extends Good {}

    public static final class Last extends Good {}

    public interface Face {}

    static class Mine extends Good {}

    public static class Client implements Supplier<String> {
        private static int use(int kind) {
            return switch (kind) {
                case 0 -> 0;
                case 1 -> Good.shared;
                case 2 -> Good.shared = 1;
                case 3 -> new Good().own;
                case 4 -> new Good().own = 2;
                case 5 -> Good.function();
                case 6 -> new Good().method();
                case 7 -> new Good[1].length;
                default -> (Object) "" instanceof Good ? 1 : 0;
            };
        }

        /** Each use is tried twice, since a failure must repeat. */
        @Override
        public String get() {
            StringBuilder results = new StringBuilder();
            for (int i = 0; i < 18; i++) {
                try {
                    results.append(use(i / 2));
                } catch (LinkageError error) {
                    results.append(error.getClass().getSimpleName());
                }
                results.append(i % 2 == 0 ? '/' : ' ');
            }
            return results.toString();
        }
    }

    public static class Heir extends Good {}

    public interface Left {
        default String side() {
            return "left";
        }
    }

    public interface Also {
        default String side() {
            return "also";
        }
    }

    public interface Owed extends Left {
        @Override
        String side();
    }

    public static class Sided implements Left, Face {}

    public sealed interface Club permits Member {}

    public static final class Member implements Club {}

    public static class Counter implements Supplier<String> {
        static int count;

        @Override
        public String get() {
            return "count " + ++count;
        }
    }

    static Class<?> load(String name, String... replacements) throws Exception {
        return new Definer().define(Definer.read("Linkage$" + name, replacements));
    }

    static Object make(Class<?> type) throws ReflectiveOperationException {
        return type.getConstructor().newInstance();
    }

    static Object ask(Class<?> type) throws ReflectiveOperationException {
        return ((Supplier<?>) make(type)).get();
    }

    static void hierarchies() {
        for (String parent : new String[] {"Idea", "Last", "Face", "Mine", "Gone", "Heir"}) {
            Show.result("extends " + parent, () -> load("Heir", "$Good", "$" + parent).getName());
        }
        for (String face : new String[] {"Face", "Also", "Owed", "Good", "Club"}) {
            Show.result("implements " + face, () -> {
                try {
                    return ((Left) make(load("Sided", "$Face", "$" + face))).side();
                } catch (IncompatibleClassChangeError error) {
                    return "incompatible";
                }
            });
        }
    }

    static void nameSpaces() throws Exception {
        Class<?> first = load("Counter");
        Class<?> second = load("Counter");
        Show.values("one name", first.getName().equals(second.getName()), first == second,
                ask(first), ask(first), ask(second), new Counter().get(),
                make(first) instanceof Counter, first.isInstance(make(second)));
        Show.result("cast between loaders", () -> ((Counter) make(first)).get());
        Definer definer = new Definer();
        byte[] file = Definer.read("Linkage$Counter");
        definer.define(file);
        Show.result("defined twice", () -> definer.define(file));
        Show.message("by name", () -> Class.forName("no.such.Type"));
    }

    static void malformed() throws Exception {
        byte[] file = Definer.read("Linkage$Counter");
        for (int length : new int[] {0, 3, 9, 40, file.length - 1, file.length + 1}) {
            Show.result("wrong length", () -> new Definer().define(Arrays.copyOf(file, length)));
        }
        for (int at : new int[] {0, 6, 10}) {
            byte[] damaged = file.clone();
            damaged[at] = 99;
            Show.result("damaged at " + at, () -> new Definer().define(damaged));
        }
    }

    public static void main(String[] args) throws Exception {
        for (String target : "Good Bare Flip Shut Firm Idea Mine Gone".split(" ")) {
            Show.result(target, () -> ask(load("Client", "$Good", "$" + target)));
        }
        hierarchies();
        nameSpaces();
        malformed();
    }
}
