// takt: -Xmx4m
// takt: --gc-stress
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Supplier;

/** Dynamic proxies. */
public class Proxies {
    public interface Every {
        double all(boolean z, byte b, char c, short s, int i, long j, float f, double d, int[] a);

        boolean z();

        char c();

        long j();

        float f();

        String[] größe€();

        default String twice(String text, long count) {
            return text + count + j();
        }

        static void helper() {}
    }

    public interface Refined extends Every {
        @Override
        default String twice(String text, long count) {
            throw new IllegalStateException();
        }
    }

    interface Local {
        void close() throws FileNotFoundException, InterruptedException;

        String get();
    }

    public interface Clashing {
        int get();
    }

    public sealed interface Closed {}

    record Only() implements Closed {}

    static final ClassLoader LOADER = Proxies.class.getClassLoader();

    static Object proxy(InvocationHandler handler, Class<?>... interfaces) {
        return Proxy.newProxyInstance(LOADER, interfaces, handler);
    }

    static Object answer(Object proxy, Method method, Object[] args) throws Throwable {
        Report.line(method.getDeclaringClass(), method.getName(), args);
        return switch (method.getName()) {
            case "all" -> args[7];
            case "z", "equals" -> true;
            case "c" -> 'c';
            case "j" -> Long.MIN_VALUE;
            case "f" -> 0.5f;
            case "hashCode" -> 17;
            case "twice" -> InvocationHandler.invokeDefault(proxy, method, args);
            case "toString", "get" -> "text";
            default -> null;
        };
    }

    static void calls() throws Exception {
        Every every = (Every) proxy(Proxies::answer, Every.class);
        Report.line(every.all(true, (byte) -1, 'x', (short) -2, 3, 1L << 40, 1.5f, 2.5, new int[1]),
                every.z(), every.c(), every.j(), every.f(), every.größe€(), every.twice("t", 2),
                every.hashCode(), every.equals(1), every.toString());
        Report.effect("null result", ((Every) proxy((p, m, a) -> null, Every.class))::j);
        Report.effect("no widening", ((Every) proxy((p, m, a) -> 1, Every.class))::j);
        Report.effect("wrong class", ((Every) proxy((p, m, a) -> 1, Every.class))::größe€);
        Object both = proxy(Proxies::answer, Supplier.class, Local.class);
        Report.line(((Supplier<?>) both).get(), ((Local) both).get());

        Method twice = Every.class.getMethod("twice", String.class, long.class);
        Every refined = (Every) proxy(Proxies::answer, Refined.class);
        Report.effect("default throws", () -> refined.twice("", 1));
        for (Object target : List.of(every, refined, "no proxy")) {
            try {
                Report.line(InvocationHandler.invokeDefault(target, twice, "widened", 1));
            } catch (Throwable thrown) {
                Report.line(thrown.getClass());
            }
        }
    }

    static void exceptions() {
        for (Throwable thrown : List.of(new Error(), new IllegalStateException(), new IOException(),
                     new FileNotFoundException(), new InterruptedException(), new Throwable())) {
            InvocationHandler handler = (proxy, method, args) -> {
                throw thrown;
            };
            Report.effect("one", ((Closeable) proxy(handler, Closeable.class))::close);
            Report.effect("any", ((AutoCloseable) proxy(handler, AutoCloseable.class))::close);
            Report.effect("both", ((Local) proxy(handler, Closeable.class, Local.class))::close);
        }
    }

    static void classes() throws Exception {
        InvocationHandler handler = Proxies::answer;
        Object first = proxy(handler, Runnable.class, Every.class);
        Class<?> type = first.getClass();
        Report.line(type == proxy(handler, Runnable.class, Every.class).getClass(),
                type == proxy(handler, Every.class, Runnable.class).getClass(),
                type.getInterfaces(), type.getSuperclass(), type.getModifiers(),
                type.getSimpleName().startsWith("$Proxy"), type.getClassLoader() == LOADER,
                Proxy.isProxyClass(type), Proxy.isProxyClass(Proxy.class),
                Proxy.getInvocationHandler(first) == handler,
                proxy(handler, Local.class).getClass().getPackageName(),
                proxy(handler).toString());
        ((Runnable) Proxy.newProxyInstance(null, new Class<?>[] {Runnable.class}, handler)).run();
        Report.message("class", () -> proxy(handler, String.class));
        Report.message("repeated", () -> proxy(handler, Every.class, Every.class));
        Report.message("sealed", () -> proxy(handler, Closed.class));
        Report.effect("clash", () -> proxy(handler, Supplier.class, Clashing.class));
        Report.effect("null handler", () -> proxy(null, Every.class));
        Report.effect("null interface", () -> proxy(handler, (Class<?>) null));
        Report.message("no proxy", () -> Proxy.getInvocationHandler(""));
        Report.effect("invisible",
                () -> Proxy.newProxyInstance(null, new Class<?>[] {Every.class}, handler));
        Report.effect("other loader", () -> Proxy.newProxyInstance(
                new ClassFiles(), new Class<?>[] {Local.class}, handler));
    }

    public static void main(String[] args) throws Exception {
        calls();
        exceptions();
        classes();
    }
}
