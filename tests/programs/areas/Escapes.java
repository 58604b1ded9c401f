// oracle: none
// takt: --clock=virtual
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import javax.realtime.ThrowBoundaryError;

/** No reference outlives its scope by way of code that the VM or the library calls. */
public class Escapes {
    static final LTMemory SCOPE = new LTMemory(256 << 10);

    static Object escaped;
    static int refusals;
    static int failures;

    public static void main(String[] args) throws InterruptedException {
        run("a class loader", Escapes::throughLoader);
        run("a denial's constructor", Escapes::throughDenial);
        run("getMessage", Escapes::throughMessage);
        run("a context loader", Escapes::throughContextLoader);
        run("a cloned event", Escapes::throughClone);
        Check.equal(0, failures, "ways out");
    }

    static void run(String way, Runnable logic) throws InterruptedException {
        RealtimeThread thread = new RealtimeThread(logic);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {
            System.out.println(way + ": " + thrown);
            failures++;
        });
        escaped = null;
        refusals = 0;
        thread.start();
        thread.join();
    }

    static void tryToEscape() {
        SCOPE.enter(() -> {
            try {
                escaped = new Object();
            } catch (IllegalAssignmentError refused) {
                refusals++;
            }
        });
    }

    static void expectRefusal() {
        Check.that(refusals > 0 && escaped == null, "the store is refused");
    }

    static void throughLoader() {
        ClassLoader loader = new ClassLoader() {
            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                tryToEscape();
                return super.loadClass(name);
            }
        };
        try {
            Class.forName("Check", false, loader);
        } catch (ClassNotFoundException absent) {
            throw new AssertionError(absent);
        }
        expectRefusal();
    }

    @SuppressWarnings("serial")
    static final class NoNonCriticalMemoryException extends RuntimeException {
        NoNonCriticalMemoryException() {
            tryToEscape();
        }
    }

    static void throughDenial() {
        try {
            Check.that(new int[1].length == 1, "an array has its length");
        } catch (NoNonCriticalMemoryException denied) {
            throw new AssertionError(denied);
        }
        expectRefusal();
    }

    @SuppressWarnings("serial")
    static final class Boomerang extends RuntimeException {
        @Override
        public String getMessage() {
            throw this;
        }
    }

    static void throughMessage() {
        String message = null;
        try {
            SCOPE.enter(() -> {
                throw new Boomerang();
            });
        } catch (ThrowBoundaryError replaced) {
            message = replaced.getMessage();
        }
        Check.that(Boomerang.class.getName().equals(message), "it is replaced: " + message);
    }

    static void makeChild() {
        HeapMemory.instance().executeInArea(() -> escaped = new Thread());
    }

    static void throughContextLoader() {
        SCOPE.enter(() -> {
            RealtimeThread parent = new RealtimeThread(Escapes::makeChild);
            parent.setContextClassLoader(new ClassLoader() {});
            parent.start();
            try {
                parent.join();
            } catch (InterruptedException unexpected) {
                throw new AssertionError(unexpected);
            }
        });
        ClassLoader inherited = ((Thread) escaped).getContextClassLoader();
        Check.that(inherited == ClassLoader.getSystemClassLoader(), "the child has the default");
    }

    static final class Copyable extends AsyncEvent implements Cloneable {
        Copyable copy() {
            try {
                return (Copyable) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    static void throughClone() {
        Copyable original = new Copyable();
        AsyncEventHandler lasting = new AsyncEventHandler();
        original.addHandler(lasting);
        SCOPE.enter(() -> {
            try {
                original.copy().setHandler(new AsyncEventHandler());
            } catch (IllegalAssignmentError refused) {
                refusals++;
            }
        });
        expectRefusal();
        Check.that(original.handledBy(lasting), "the original keeps its handler");
    }
}
