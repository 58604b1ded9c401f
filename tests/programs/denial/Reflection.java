// oracle: none
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** Reflection lets a denial through unwrapped, and its caches survive one. */
public class Reflection {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Note {
        String[] value() default {"a", "b"};
    }

    @Note
    public enum Subject implements Supplier<List<? extends Subject>> {
        ONE,
        TWO;

        @Override
        @Note("method")
        public List<Subject> get() {
            return List.of(this);
        }
    }

    public static class Allocating<T extends Comparable<T>> {
        final int[] array = new int[4];

        public static int make(long size) {
            return new int[(int) size].length;
        }
    }

    record Point(int x, String name) {}

    interface Question {
        Object ask(Class<?> subject) throws Exception;
    }

    /** Defines the class again, so that nothing about it is cached yet. */
    static final class Copier extends ClassLoader {
        Class<?> copy(Class<?> type) throws Exception {
            try (var in = getResourceAsStream(type.getName() + ".class")) {
                byte[] file = in.readAllBytes();
                return defineClass(null, file, 0, file.length);
            }
        }
    }

    /** Null if it was denied. */
    static String attempt(int nth, Question question, Class<?> subject) throws Exception {
        Object answer;
        Denials.denyNth(nth);
        try {
            answer = question.ask(subject);
        } catch (NoNonCriticalMemoryException denial) {
            return null;
        } finally {
            Denials.denyNth(0);
        }
        return Arrays.deepToString(new Object[] {answer});
    }

    static void sweep(String name, Callable<Class<?>> subjects, Question question)
            throws Exception {
        String expected = attempt(0, question, subjects.call());
        for (int nth = 1;; nth++) {
            Class<?> subject = subjects.call();
            String first = attempt(nth, question, subject);
            String actual = first != null ? first : attempt(0, question, subject);
            if (!expected.equals(actual)) {
                throw new AssertionError(name + ", denial " + nth + ": " + actual);
            }
            if (first != null && nth == 1) {
                throw new AssertionError(name + " was never denied");
            }
            if (first != null) {
                return;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Callable<Class<?>> subject = () -> new Copier().copy(Subject.class);
        Callable<Class<?>> allocating = () -> new Copier().copy(Allocating.class);
        sweep("constants", subject, Class::getEnumConstants);
        sweep("annotations", subject, Class::getAnnotations);
        sweep("method annotations", subject, c -> c.getMethod("get").getAnnotations());
        sweep("interfaces", subject, Class::getGenericInterfaces);
        sweep("bounds", allocating, c -> c.getTypeParameters()[0].getBounds());
        sweep("invoke", allocating, c -> c.getMethod("make", long.class).invoke(null, 1000));
        sweep("construct", allocating, c -> c.getConstructor().newInstance().getClass());
        sweep("proxy", allocating, c -> ((Callable<?>) Proxy.newProxyInstance(c.getClassLoader(),
                new Class<?>[] {Callable.class}, (proxy, method, none) -> new int[1])).call());
        sweep("call sites", allocating, c -> {
            Supplier<String> capturing = () -> new Point(1, c.getName()) + " " + 2.5;
            return capturing.get();
        });
    }
}
