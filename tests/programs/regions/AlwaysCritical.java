// oracle: none
// takt: --deny=all
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import takt.Memory;
import takt.NoNonCriticalMemoryException;

/** What the VM does on a program's behalf is never denied. Each case first runs in a region. */
public class AlwaysCritical {
    static final Object LOCK = new Object();
    static final int[] EMPTY = {};
    static volatile boolean contending;

    static class Base {
        static final List<String> ORDER = new ArrayList<>(List.of("base"));
    }

    static class Derived extends Base {
        static {
            ORDER.add("derived " + ORDER.size());
        }

        static int size() {
            return ORDER.size();
        }
    }

    static class HasARegion {
        static final boolean DENIED_INSIDE = deniedInside();
        static final boolean DENIED_AFTER = Probe.isDenied();

        static boolean deniedInside() {
            try {
                return Probe.isDenied();
            } catch (NoNonCriticalMemoryException denied) {
                return true;
            }
        }
    }

    static class Failing {
        static int value = 1 / EMPTY.length;
    }

    static class ByName {
        static final int[] TABLE = new int[8];
    }

    enum Colour { RED, GREEN }

    public static class Plugin implements IntSupplier {
        @Override
        public int getAsInt() {
            return Dependency.TABLE.length;
        }
    }

    public static class Dependency {
        public static final int[] TABLE = new int[7];
    }

    /** Defines the plugin's classes itself, with plenty of allocation. */
    static class PluginLoader extends ClassLoader {
        int defined;

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("AlwaysCritical$")) {
                return super.loadClass(name, resolve);
            }
            try (InputStream in = getParent().getResourceAsStream(name + ".class")) {
                byte[] bytes = in.readAllBytes();
                defined++;
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException failure) {
                throw new ClassNotFoundException(name, failure);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        PluginLoader loader = new PluginLoader();
        IntSupplier plugin = (IntSupplier)
                loader.loadClass("AlwaysCritical$Plugin").getConstructor().newInstance();
        Thread contender = new Thread(AlwaysCritical::contend);
        contender.start();
        try {
            classLoading(loader, plugin);
            linking();
            initialisation();
            constants();
            monitors(contender);
            exceptionsThatTheVmRaises();
            Check.equal(0, Memory.denied(), "denials");
            regionInsideAnInitialiserStillCounts();
            Check.that(Probe.isDenied(), "the region is still in force");
        } catch (NoNonCriticalMemoryException denied) {
            Check.that(false, "nothing is denied; -verbose:deny shows what was");
        }
    }

    static void classLoading(PluginLoader loader, IntSupplier plugin) throws Exception {
        Check.equal(1, loader.defined, "classes defined before");
        Check.equal(7, plugin.getAsInt(), "a class from a user's loader");
        Check.equal(2, loader.defined, "classes defined after");
        Check.that(Class.forName("AlwaysCritical$ByName") == ByName.class, "Class.forName");
    }

    static void linking() {
        IntSupplier lambda = () -> 3;
        Check.equal(3, lambda.getAsInt(), "a lambda that captures nothing");
    }

    static void initialisation() {
        Check.equal(2, Derived.size(), "both initialisers ran");
        int chosen = switch (Colour.GREEN) {
            case RED -> 1;
            case GREEN -> 2;
        };
        Check.equal(2, chosen, "an enum and its switch table");
    }

    static void regionInsideAnInitialiserStillCounts() {
        Check.that(HasARegion.DENIED_INSIDE && !HasARegion.DENIED_AFTER, "its own region");
    }

    static void constants() {
        Check.equal(21, "a string used nowhere".length(), "a string constant");
        Check.that(Colour[][].class.isArray(), "a class constant");
    }

    static void contend() {
        synchronized (LOCK) {
            contending = true;
            LOCK.notifyAll();
        }
    }

    static synchronized void monitors(Thread contender) throws InterruptedException {
        synchronized (LOCK) {
            LOCK.wait(1);
            while (!contending) {
                LOCK.wait();
            }
        }
        contender.join();
    }

    static void exceptionsThatTheVmRaises() throws InterruptedException {
        raises(NullPointerException.class, () -> ((int[]) nothing()).length);
        raises(ArrayIndexOutOfBoundsException.class, () -> EMPTY[0]);
        raises(ArithmeticException.class, () -> 1 / EMPTY.length);
        raises(ClassCastException.class, () -> ((String) LOCK).length());
        raises(NegativeArraySizeException.class, () -> new int[EMPTY.length - 1].length);
        raises(StackOverflowError.class, AlwaysCritical::overflow);
        raises(ExceptionInInitializerError.class, () -> Failing.value);
        raises(NoClassDefFoundError.class, () -> Failing.value);
        raises(IllegalMonitorStateException.class, () -> {
            LOCK.notify();
            return 0;
        });
        raises(ArrayStoreException.class, () -> {
            System.arraycopy(EMPTY, 0, LOCK, 0, 0);
            return 0;
        });
        Thread.currentThread().interrupt();
        try {
            Thread.sleep(1);
            Check.that(false, "sleep is interrupted");
        } catch (InterruptedException expected) {
            Check.that(!Thread.interrupted(), "the flag is cleared");
        }
    }

    static Object nothing() {
        return null;
    }

    static int overflow() {
        return overflow() + 1;
    }

    static void raises(Class<? extends Throwable> expected, IntSupplier action) {
        Throwable raised = null;
        try {
            action.getAsInt();
        } catch (RuntimeException | Error thrown) {
            raised = thrown;
        }
        Check.that(raised != null, "something is raised");
        Check.same(expected, raised.getClass(), "what is raised");
        int priority = Memory.setPriority(Memory.CRITICAL);
        Check.atLeast(2, raised.getStackTrace().length, "frames in its trace");
        Memory.setPriority(priority);
    }
}
