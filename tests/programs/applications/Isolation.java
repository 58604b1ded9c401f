// oracle: none
// takt: --clock=virtual
// takt: --clock=real
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.realtime.CommonHeap;
import javax.realtime.ProtectedMemory;
import takt.Application;
import takt.CommonDirectory;

/** What each application has for itself, although they share their classes. */
public class Isolation {
    static int number = 7;
    static Object object;

    enum Colour { RED }

    public static void main(String[] args) throws Exception {
        statics();
        classMonitors();
        exitAndHooks();
        finalisers();
        proxies();
        Apps.run(Closer.class);
        System.out.println("still open");
        Must.hold("System.out is open", !System.out.checkError());
        Must.equal("what System.in has", -1, System.in.read());
    }

    static void statics() throws Exception {
        number = 1;
        object = new Object();
        System.setProperty("owner", "main");
        CommonDirectory.publish("cell", CommonHeap.instance().create(Cell::new));
        Thread.currentThread().setName("first");
        Application one = Apps.start(Statics.class, "1");
        Application two = Apps.start(Statics.class, "2");
        Apps.succeeds(one);
        Apps.succeeds(two);
        Must.equal("a static", 1, number);
        Must.equal("a property", "main", System.getProperty("owner"));
    }

    static class Statics {
        public static void main(String[] args) throws Exception {
            Must.equal("a static's first value", 7, number);
            Must.equal("a static reference", null, object);
            Must.equal("a property", null, System.getProperty("owner"));
            number = 100 + Integer.parseInt(args[0]);
            System.setProperty("owner", args[0]);
            Counter.named("set").raise();
            Counter.named("set").await(2);
            Must.equal("a static", 100 + Integer.parseInt(args[0]), number);
            Must.equal("a property", args[0], System.getProperty("owner"));

            Supplier<String> lambda = () -> "text";
            for (Object own : List.of("text", Cell.class, Colour.RED, 5, lambda, System.out)) {
                Must.hold(own + " is its own", ProtectedMemory.current().contains(own));
            }
            Must.hold("literals are interned", new String("text").intern() == lambda.get());
            Must.equal("a shared class", Cell.class, CommonDirectory.lookup("cell").getClass());
            for (Thread each : Thread.getAllStackTraces().keySet()) {
                Must.equal("its only thread", Thread.currentThread(), each);
            }
        }
    }

    static synchronized void classMonitors() throws Exception {
        synchronized ("a literal") {
            Apps.run(Locker.class);
        }
    }

    static class Locker {
        public static void main(String[] args) {
            Must.hold("a class's monitor is free", !Thread.holdsLock(Isolation.class));
            lockBoth();
        }
    }

    static synchronized void lockBoth() {
        synchronized ("a literal") {
            Must.hold("a static method locks its class", Thread.holdsLock(Isolation.class));
        }
    }

    static void exitAndHooks() throws Exception {
        Counter hooks = Counter.named("hooks");
        Must.equal("the status of exit", 42, Apps.start(Ender.class, "exit").awaitEnd());
        Must.equal("hooks run by exit", 1L, hooks.get());
        Must.equal("the status of a return", 0, Apps.start(Ender.class, "return").awaitEnd());
        Must.equal("hooks run after the last thread", 2L, hooks.get());
        Must.equal("threads that outlived main", 1L, Counter.named("late").get());
        Must.equal("the status of a throw", 1, Apps.start(Ender.class, "throw").awaitEnd());
        Must.equal("hooks run after a throw", 3L, hooks.get());
        Must.equal("the status of halt", -5, Apps.start(Ender.class, "halt").awaitEnd());
        Application sleeper = Apps.start(Ender.class, "sleep");
        Counter.named("asleep").take();
        Apps.stop(sleeper);
        Must.equal("hooks run by halt or stop", 3L, hooks.get());
    }

    static class Ender {
        public static void main(String[] args) throws Exception {
            Runtime.getRuntime().addShutdownHook(new Thread(Counter.named("hooks")::raise));
            Thread daemon = new Thread(() -> nap(Long.MAX_VALUE));
            daemon.setDaemon(true);
            daemon.start();
            switch (args[0]) {
                case "exit" -> System.exit(42);
                case "halt" -> Runtime.getRuntime().halt(-5);
                case "return" -> new Thread(Ender::outliveMain).start();
                case "throw" -> {
                    Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {});
                    throw new IllegalStateException();
                }
                default -> {
                    Counter.named("asleep").raise();
                    nap(Long.MAX_VALUE);
                }
            }
        }

        static void outliveMain() {
            nap(20);
            Counter.named("late").raise();
        }
    }

    static void nap(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
    }

    /** A finaliser that never returns holds up only its own application's. */
    static void finalisers() throws Exception {
        Application stuck = Apps.start(Finalised.class, "stuck");
        Counter.named("finalised stuck").await(1);
        Application free = Apps.start(Finalised.class, "free");
        Counter.named("finalised free").await(1);
        Apps.stop(stuck);
        Apps.stop(free);
    }

    static class Finalised {
        static String role;
        static Thread mainThread;

        public static void main(String[] args) throws Exception {
            role = args[0];
            mainThread = Thread.currentThread();
            new Finalised();
            while (true) {
                System.gc();
                Thread.sleep(10);
            }
        }

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            if (Thread.currentThread() != mainThread) {
                Counter.named("finalised " + role).raise();
            }
            nap(role.equals("stuck") ? Long.MAX_VALUE : 0);
        }
    }

    static void proxies() throws Exception {
        Apps.run(Proxies.class, "supplier", "runnable");
        long name = Counter.named("supplier").get();
        Apps.run(Proxies.class, "runnable", "supplier");
        Proxies.main(new String[] {"runnable", "supplier"});
        Must.equal("a proxy class's name", name, Counter.named("supplier").get());
    }

    static class Proxies {
        public static void main(String[] args) {
            for (String each : args) {
                Class<?> type = each.equals("supplier") ? IntSupplier.class : Runnable.class;
                Object proxy = Proxy.newProxyInstance(Proxies.class.getClassLoader(),
                        new Class<?>[] {type}, (self, method, none) -> method.getName().length());
                Must.hold("it is a proxy", Proxy.isProxyClass(proxy.getClass()));
                Must.equal("its interface", type, proxy.getClass().getInterfaces()[0]);
                if (proxy instanceof IntSupplier supplier) {
                    Must.equal("its answer", "getAsInt".length(), supplier.getAsInt());
                }
                Counter.named(each).set(proxy.getClass().getName().hashCode());
            }
        }
    }

    static class Closer {
        public static void main(String[] args) throws Exception {
            System.out.close();
            System.err.close();
            System.in.close();
            new java.io.FileOutputStream(java.io.FileDescriptor.out).close();
        }
    }
}
