// oracle: none
// takt: -ea
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.Callable;

/** Where takt's reflection differs by design: its insides are closed, and absent types are lazy. */
public class Boundaries {
    public static class MentionsAbsent {
        public java.sql.Date date;

        public static int overloaded(java.sql.Date date) {
            return 1;
        }

        public static int overloaded(int number) {
            return 2;
        }
    }

    static void expect(Object expected, Callable<?> expression) {
        Object actual = Report.outcome(expression);
        if (!expected.equals(actual)) {
            throw new AssertionError("expected " + expected + " but found " + actual);
        }
    }

    static void internalsAreClosed() throws Exception {
        ClassLoader system = ClassLoader.getSystemClassLoader();
        expect("ClassNotFoundException", () -> Class.forName("takt.internal.Atomics"));
        expect("ClassNotFoundException", () -> Class.forName("[Ltakt.internal.VM;", true, null));
        expect("ClassNotFoundException", () -> system.loadClass("takt.internal.Atomics"));
        expect("ClassNotFoundException", () -> new ClassFiles().loadClass("takt.internal.VM"));

        // An internal class can still be reached as the type of a private field.
        Class<?> cache = Class.class.getDeclaredField("cache").getType();
        Method of = cache.getMethod("of", Class.class);
        expect("IllegalAccessException", () -> of.invoke(null, String.class));
        expect(false, of::trySetAccessible);
        Method invoke = Method.class.getMethod("invoke", Object.class, Object[].class);
        expect("InvocationTargetException from IllegalAccessException",
                () -> invoke.invoke(of, null, new Object[] {String.class}));

        Field id = Class.class.getDeclaredField("id");
        Method get = Field.class.getMethod("get", Object.class);
        expect("InvocationTargetException from IllegalAccessException",
                () -> get.invoke(id, String.class));
        expect("IllegalArgumentException", () -> Proxy.newProxyInstance(
                null, new Class<?>[] {privateLibraryInterface()}, (proxy, method, args) -> null));
    }

    static Class<?> privateLibraryInterface() throws ClassNotFoundException {
        return Class.forName("java.util.stream.Sink");
    }

    static void absentTypesAreLazy() throws Exception {
        expect(2, () -> MentionsAbsent.class.getDeclaredMethods().length);
        expect(2, () -> MentionsAbsent.class.getMethod("overloaded", int.class).invoke(null, 0));
        expect(1, MentionsAbsent.class.getDeclaredMethods()[0]::getParameterCount);
        String missing = "NoClassDefFoundError from ClassNotFoundException";
        expect(missing, MentionsAbsent.class.getField("date")::getType);
        expect(missing, () -> java.lang.invoke.MethodHandles.lookup());
    }

    public static void main(String[] args) throws Exception {
        internalsAreClosed();
        absentTypesAreLazy();
        expect(true, Boundaries.class::desiredAssertionStatus);
        expect(false, List.class::desiredAssertionStatus);
        expect(true, () -> new ClassFiles().with(Report.class).copyOf(Report.class)
                .desiredAssertionStatus());
    }
}
