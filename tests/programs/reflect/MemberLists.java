import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Which members a class reports, and how they describe themselves. */
public class MemberLists {
    interface Top {
        int SHARED = 1;

        Object make();

        default void greet() {}

        static void helper() {}

        @Override
        boolean equals(Object other);
    }

    interface Left extends Top {
        @Override
        CharSequence make();

        void both();
    }

    interface Right extends Top {
        int SHARED = 2;

        @Override
        default void greet() {}

        void both();
    }

    interface Diamond extends Left, Right {}

    abstract static class Base {
        public long SHARED;
        public static volatile String[] names;
        protected transient List<? super int[]> kept;

        public static void inherited() {}

        public abstract void both();

        private native synchronized void hidden(double[][] grid) throws IOException, Error;
    }

    abstract static class Leaf extends Base implements Diamond, Comparable<Leaf> {
        public Leaf() {}

        private <T extends Number & Runnable> Leaf(T first, String... rest) throws IOException {}

        @Override
        public String make() {
            return "";
        }

        @Override
        public final int compareTo(Leaf other) {
            return 0;
        }

        @SafeVarargs
        public static <E extends Exception> void fail(List<E>... lists) throws E, IOException {}
    }

    class Inner {
        Inner(List<String> list) {}
    }

    record Pair(List<String> first, int second) {
        Pair {}
    }

    enum Level {
        LOW(List.of());

        Level(List<String> names) {}
    }

    /** The library's own members differ in how they are implemented. */
    static Object[] names(Method[] methods) {
        return Arrays.stream(methods)
                .map(m -> m.getDeclaringClass() == Object.class ? m.getName() : m.toString())
                .toArray();
    }

    static void describe(Executable[] members) {
        Arrays.sort(members, Comparator.comparing(Executable::toString));
        for (Executable m : members) {
            Report.line(m, m.toGenericString(), m.getName(), m.getModifiers(), m.isVarArgs(),
                    m.isSynthetic(), m.getParameterCount(), m.getExceptionTypes(), m.hashCode(),
                    m.getGenericParameterTypes(), m.getGenericExceptionTypes());
            for (Parameter p : m.getParameters()) {
                Report.line(p, p.isNamePresent(), p.getModifiers(), p.isVarArgs(), p.getType(),
                        p.isImplicit(), p.equals(m.getParameters()[0]));
            }
        }
    }

    public static void main(String[] args) throws Exception {
        for (Class<?> c : new Class<?>[] {Top.class, Left.class, Diamond.class, Base.class,
                     Leaf.class, Inner.class, Pair.class, int[].class, int.class}) {
            Report.sorted(c + " methods", names(c.getMethods()));
            Report.line(c.getFields(), c.getConstructors());
            describe(c.getDeclaredMethods());
            describe(c.getDeclaredConstructors());
            for (Field f : c.getDeclaredFields()) {
                Report.line(f, f.toGenericString(), f.isSynthetic(), f.hashCode());
            }
            for (String name : List.of("make", "greet", "helper", "inherited", "hidden", "<init>",
                         "<clinit>", "clone", "toString")) {
                Report.line(name, Report.outcome(() -> c.getMethod(name).getDeclaringClass()),
                        Report.outcome(() -> c.getDeclaredMethod(name).getReturnType()));
            }
            Report.result("field", () -> c.getField("SHARED"));
        }
        describe(Level.class.getDeclaredConstructors());
        Report.line(Level.class.getField("LOW").isEnumConstant(),
                Leaf.class.getMethod("compareTo", Object.class).isBridge(),
                Right.class.getMethod("greet").isDefault(),
                Leaf.class.getMethod("make").equals(Leaf.class.getDeclaredMethod("make")),
                Leaf.class.getMethod("make").equals(Left.class.getMethod("make")),
                Leaf.class.getMethod("make").getName() == "make");
        Report.message("method", () -> Leaf.class.getMethod("make", int[].class, null));
        Report.message(
                "constructor", () -> Leaf.class.getConstructor(Number.class, String[].class));
        Report.message("field", () -> Leaf.class.getDeclaredField("names"));
        Report.message("length", () -> int[].class.getField("length"));
        Report.effect("null method", () -> Leaf.class.getMethod(null));
        Report.effect("null field", () -> int.class.getField(null));
    }
}
