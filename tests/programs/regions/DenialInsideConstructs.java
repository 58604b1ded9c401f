// oracle: none
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.Memory;

/** A denial at any allocation inside a language construct reaches the region's handler cleanly. */
public class DenialInsideConstructs {
    static int open;
    static int counter = 1000;

    record Point(int x, String name) {}

    /** Its close allocates too, which after a denial must not disturb the one in flight. */
    static final class Resource implements AutoCloseable {
        Resource() {
            open++;
        }

        @Override
        public void close() {
            open--;
            Probe.sink = new Object();
        }
    }

    public static void main(String[] args) throws Exception {
        tryWithResources();
        tryWithResourcesWhoseCloseIsDeniedToo();
        locks();
        lambdas();
        reflection();
        streams();
        concatenation();
        println();
    }

    static void tryWithResources() throws Exception {
        EachDenial.run("try-with-resources", () -> {
            try (Resource first = new Resource(); Resource second = new Resource()) {
                return List.of(first, second);
            }
        }, place -> Check.equal(0, open, place));
    }

    /** Body and close then throw the same instance, which must not try to suppress itself. */
    static void tryWithResourcesWhoseCloseIsDeniedToo() {
        try (Resource resource = new Resource()) {
            takt.Denials.denyNth(1);
            try {
                Probe.sink = List.of(resource);
            } finally {
                takt.Denials.denyNth(1);
            }
            Check.that(false, "the body is denied");
        } catch (takt.NoNonCriticalMemoryException denied) {
            Check.equal(0, open, "open resources");
        }
    }

    static synchronized Object allocateLocked(Object monitor, ReentrantLock lock) {
        synchronized (monitor) {
            lock.lock();
            try {
                return new int[3][3];
            } finally {
                lock.unlock();
            }
        }
    }

    static void locks() throws Exception {
        Object monitor = new Object();
        ReentrantLock lock = new ReentrantLock();
        EachDenial.run("synchronized", () -> allocateLocked(monitor, lock),
                place -> Check.that(!Thread.holdsLock(monitor) && !lock.isLocked()
                        && !Thread.holdsLock(DenialInsideConstructs.class), place));
    }

    static void lambdas() throws Exception {
        Check.same(new Point(2001, "p"), EachDenial.run("lambdas", () -> {
            int captured = counter;
            Function<Integer, Integer> add = value -> value + captured;
            Function<Integer, Point> make = value -> new Point(value, "p");
            Supplier<Point> result = () -> add.andThen(make).apply(1001);
            return result.get();
        }), "the result");
    }

    static Point make(int x) {
        return new Point(x, "made");
    }

    static void reflection() throws Exception {
        Class<?> self = DenialInsideConstructs.class;
        Check.same(make(500), EachDenial.run("Method.invoke",
                () -> self.getDeclaredMethod("make", int.class).invoke(null, 500)), "the result");
        Check.same(make(500), EachDenial.run("Constructor.newInstance",
                () -> Point.class.getDeclaredConstructors()[0].newInstance(500, "made")), "it");
        Check.same(1000, EachDenial.run("Field.get",
                () -> self.getDeclaredField("counter").get(null)), "the field");
        Check.same(make(7), EachDenial.run("Proxy", () -> {
            Object proxy = Proxy.newProxyInstance(self.getClassLoader(),
                    new Class<?>[] {Supplier.class}, (target, method, arguments) -> make(7));
            return ((Supplier<?>) proxy).get();
        }), "the proxy's result");
    }

    static String summary() {
        return IntStream.range(200, 212).boxed()
                .flatMap(value -> List.of(value, value + 1).stream())
                .distinct()
                .sorted((a, b) -> b - a)
                .collect(Collectors.groupingBy(value -> value % 3,
                        Collectors.mapping(String::valueOf, Collectors.joining("+"))))
                .toString();
    }

    static void streams() throws Exception {
        String swept = EachDenial.run("streams", DenialInsideConstructs::summary);
        Check.same(summary(), swept, "the summary");
    }

    static void concatenation() throws Exception {
        Point point = new Point(1, "å");
        Check.same("1000 2.5 Point[x=1, name=å] null", EachDenial.run("concatenation",
                () -> counter + " " + counter / 400.0 + ' ' + point + " " + null), "the text");
        Check.same("  1000|2.50", EachDenial.run("format",
                () -> String.format("%6d|%.2f", counter, 2.5)), "the formatted text");
    }

    /** A line is printed whole or not at all, and the stream stays usable. */
    static void println() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1024);
        PrintStream out = new PrintStream(bytes, true, "UTF-8");
        EachDenial.run("println", () -> {
            out.println(new Point(counter, "€"));
            return null;
        }, place -> Check.that(bytes.size() == 0 && !Thread.holdsLock(out), place));
        Check.same("Point[x=1000, name=€]\n", bytes.toString("UTF-8"), "what was printed");
        EachDenial.run("System.out", () -> {
            System.out.println("counter " + counter);
            return null;
        });
        Check.that(!out.checkError() && !System.out.checkError(), "no stream is in error");
        Check.equal(0, Memory.panics(), "panics");
    }
}
