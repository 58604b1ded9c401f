// takt: -Xmx4m
// takt: --gc-stress
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import outside.Guarded;

/** Calling methods and using fields and arrays: conversions, access and exceptions. */
@SuppressWarnings("deprecation")
public class Invocation extends Guarded {
    static final Object[] VALUES = {true, (byte) -2, '\ufffe', (short) -3, -16777217,
        10_000_000_001L, 0.1f, 1e300, "text", null};
    static final Class<?>[] TYPES = {boolean.class, byte.class, char.class, short.class, int.class,
        long.class, float.class, double.class, Number.class};

    public static class Holder {
        public boolean f0;
        public byte f1;
        public char f2;
        public static short f3;
        public volatile int f4;
        public long f5;
        public static float f6;
        public volatile double f7;
        public Number f8;
        public final int fixed = Integer.parseInt("1");
        public static final Object CONSTANT = "";

        public static boolean echo(boolean value) {
            return value;
        }

        public byte echo(byte value) {
            return value;
        }

        public char echo(char value) {
            return value;
        }

        public short echo(short value) {
            return value;
        }

        public int echo(int value) {
            return value;
        }

        public long echo(long value) {
            return value;
        }

        public float echo(float value) {
            return value;
        }

        public static double echo(double value) {
            return value;
        }

        public Number echo(Number value) {
            return value;
        }

        public static String many(long a, Object b, double c, Object d, int e, Object f, Object g,
                Object h, Object i, Object j, Object k, Object l, Object m, Object n, Object o,
                Object p, Object q, float r) {
            return "" + a + b + c + d + e + f + g + h + i + j + k + l + m + n + o + p + q + r;
        }
    }

    record Point(int x) {}

    enum Single {
        ONE
    }

    abstract static class Abstract {}

    static class Throwing {
        Throwing() throws IOException {
            throw new IOException();
        }

        static void recurse() throws Exception {
            Throwing.class.getDeclaredMethod("fail").invoke(null);
        }

        static synchronized void fail() {
            throw new AssertionError(Thread.holdsLock(Throwing.class));
        }
    }

    static class Failing {
        static int value = Integer.parseInt("x");

        static void run() {}
    }

    static class Late {
        static int value = Integer.parseInt("42");
    }

    String packagePrivate() {
        return "unrelated";
    }

    static String title(Class<?> type) {
        return Character.toUpperCase(type.getName().charAt(0)) + type.getName().substring(1);
    }

    static void conversions(int index) throws Exception {
        Holder holder = new Holder();
        Method echo = Holder.class.getMethod("echo", TYPES[index]);
        Field field = Holder.class.getField("f" + index);
        Object array = Array.newInstance(TYPES[index], 1);
        for (Object value : VALUES) {
            Report.line(
                    TYPES[index],
                    Report.outcome(() -> echo.invoke(holder, value)) instanceof String,
                    Report.outcome(() -> {
                        field.set(holder, value);
                        Array.set(array, 0, field.get(holder));
                        return List.of("" + echo.invoke(holder, value), "" + Array.get(array, 0));
                    }));
        }
        for (int i = 0; i < 8; i++) {
            Class<?> type = TYPES[i];
            Object value = VALUES[i];
            Report.line(type, Report.outcome(() -> Field.class.getMethod("get" + title(type),
                            Object.class).invoke(field, holder)),
                    Report.outcome(() -> Array.class.getMethod("get" + title(type), Object.class,
                            int.class).invoke(null, array, 0)));
            Report.line(Report.outcome(() -> Field.class.getMethod("set" + title(type),
                            Object.class, type).invoke(field, holder, value)), field.get(holder),
                    Report.outcome(() -> Array.class.getMethod("set" + title(type), Object.class,
                            int.class, type).invoke(null, array, 0, value)), Array.get(array, 0));
        }
    }

    static void calls() throws Exception {
        Method echo = Holder.class.getMethod("echo", int.class);
        Report.message("count", () -> echo.invoke(new Holder()));
        Report.message("type", () -> echo.invoke(new Holder(), 1L));
        Report.effect("receiver", () -> echo.invoke("", 1));
        Report.effect("null receiver", () -> echo.invoke(null, 1));
        Object[] arguments = new Object[18];
        Arrays.setAll(arguments, i -> i);
        for (Method method : Holder.class.getMethods()) {
            if (method.getName().equals("many")) {
                Report.line(method.invoke(null, arguments), arguments);
            }
        }
        Function<String, Integer> lambda = String::length;
        Report.line(Function.class.getMethod("apply", Object.class).invoke(lambda, "four"),
                Object.class.getMethod("toString").invoke(List.of(1)),
                Object.class.getMethod("getClass").invoke(new int[0]),
                String.class.getConstructor(char[].class).newInstance((Object) new char[] {'c'}),
                Class.class.getMethod("forName", String.class).invoke(null, "Invocation"),
                Late.class.getDeclaredField("value").get(null));
        Report.effect("wrapped twice", () -> Throwing.class.getDeclaredMethod("recurse").invoke(1));
        Report.effect("error", Throwing::recurse);
        Report.effect("constructor", () -> Throwing.class.getDeclaredConstructor().newInstance());
        Report.effect("unwrapped", Throwing.class::newInstance);
        Report.effect("abstract", () -> Abstract.class.getDeclaredConstructor().newInstance());
        Report.message("no constructor", Runnable.class::newInstance);
        Report.message("enum", () -> Single.class.getDeclaredConstructors()[0].newInstance("", 1));
        Report.effect("initialiser", () -> Failing.class.getDeclaredMethod("run").invoke(null));
    }

    static void access() throws Exception {
        for (String name : List.of("open", "inherited", "local", "secret", "shared")) {
            Field field = Guarded.class.getDeclaredField(name);
            Report.line(name, Report.outcome(() -> field.get(new Guarded())),
                    Report.outcome(() -> field.get(new Invocation())),
                    Report.outcome(() -> field.canAccess(new Invocation())),
                    Report.outcome(() -> field.canAccess(null)), field.trySetAccessible(),
                    field.get(new Guarded()), Guarded.class.getDeclaredField(name).isAccessible());
        }
        Report.message(
                "private", () -> Guarded.class.getDeclaredField("secret").get(new Guarded()));
        Report.effect(
                "protected", () -> Guarded.class.getDeclaredConstructor(int.class).newInstance(1));
        Runnable unexported = Guarded.unexported();
        Report.effect("class", () -> unexported.getClass().getMethod("run").invoke(unexported));
        Method local = Guarded.class.getDeclaredMethod("packagePrivate");
        local.setAccessible(true);
        Report.line(
                local.invoke(new Invocation()),
                Point.class.getDeclaredField("x").get(new Point(3)));
    }

    static void finalFields() throws Exception {
        Field fixed = Holder.class.getField("fixed");
        Field constant = Holder.class.getField("CONSTANT");
        Field component = Point.class.getDeclaredField("x");
        Holder holder = new Holder();
        Report.message("final", () -> fixed.setInt(holder, 2));
        AccessibleObject.setAccessible(new Field[] {fixed, constant, component}, true);
        fixed.set(holder, 3);
        Report.line(holder.fixed);
        Report.message("static final", () -> constant.set(null, "other"));
        Report.message("record", () -> component.set(new Point(1), 2));
        Report.message("value", () -> fixed.set(holder, null));
        Report.message("object", () -> fixed.get("text"));
        Report.message("narrow", () -> fixed.getByte(holder));
        int captured = holder.fixed;
        Runnable lambda = () -> Report.line(captured);
        Field capture = lambda.getClass().getDeclaredFields()[0];
        capture.setAccessible(true);
        Report.line(capture.get(lambda));
        Report.effect("hidden", () -> capture.set(lambda, 4));
    }

    static void libraryIsClosed() throws Exception {
        Field value = String.class.getDeclaredField("value");
        Report.effect("open", () -> value.setAccessible(true));
        Report.result("read", () -> value.get(""));
        Report.effect("open through reflection",
                () -> Field.class.getMethod("setAccessible", boolean.class).invoke(value, true));
        Report.effect("open through a stream", () -> List.of(true).forEach(value::setAccessible));
        Field own = Guarded.class.getDeclaredField("secret");
        Report.effect("all or none", () -> Field.setAccessible(new Field[] {own, value}, true));
        Report.line(own.isAccessible(), value.trySetAccessible(), value.canAccess(""),
                Object.class.getDeclaredMethod("clone").trySetAccessible(),
                Class.class.getDeclaredConstructors()[0].trySetAccessible(),
                Method.class.getDeclaredConstructors()[0].trySetAccessible(),
                String.class.getMethod("length").trySetAccessible());
        Object iterator = new ArrayList<>().iterator();
        Report.result("iterator", () -> iterator.getClass().getMethod("hasNext").invoke(iterator));
        Object type = List.class.getTypeParameters()[0];
        Report.result("internal", () -> type.getClass().getMethod("getName").invoke(type));
    }

    static void arrays() {
        Report.line(Array.newInstance(int[].class, 2, 1), Array.newInstance(String.class, 0, 5),
                Array.getLength(new long[3]));
        Report.message("negative", () -> Array.newInstance(int.class, -1));
        Report.message("negative inside", () -> Array.newInstance(int.class, 0, -2));
        Report.effect("void", () -> Array.newInstance(void.class, 1));
        Report.effect("null", () -> Array.newInstance(null, 1));
        Report.effect("no dimensions", () -> Array.newInstance(int.class));
        Report.effect("too deep", () -> Array.newInstance(int[].class, new int[255]));
        Report.effect("far too deep", () -> Array.newInstance(int.class, new int[1000]));
        Report.message("no array", () -> Array.get("", 0));
        Report.effect("null array", () -> Array.getInt(null, 0));
        Report.effect("index", () -> Array.set(new int[1], 1, 1));
        Report.message("element", () -> Array.set(new String[1], 0, 1));
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < TYPES.length; i++) {
            conversions(i);
        }
        calls();
        access();
        finalFields();
        libraryIsClosed();
        arrays();
    }
}
