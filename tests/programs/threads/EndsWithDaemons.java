import java.util.concurrent.locks.LockSupport;

/** The VM waits for non-daemon threads only, whatever the daemons do, and then runs the hooks. */
public class EndsWithDaemons {
    static volatile Object sink;

    static void daemon(Run.Body body) {
        Thread thread = new Thread(() -> {
            while (true) {
                try {
                    body.run();
                } catch (Exception unexpected) {
                    System.out.println(unexpected);
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    public static void main(String[] args) {
        Object monitor = new Object();
        daemon(() -> Thread.sleep(1_000_000));
        daemon(LockSupport::park);
        daemon(() -> sink = new byte[100]);
        for (int i = 0; i < 2; i++) {
            daemon(() -> {
                synchronized (monitor) {
                    Thread.currentThread().join();
                }
            });
        }
        Runtime runtime = Runtime.getRuntime();
        Thread removed = new Thread(() -> System.out.println("must not run"));
        runtime.addShutdownHook(removed);
        Run.attempt("twice", () -> runtime.addShutdownHook(removed));
        Run.attempt("running", () -> runtime.addShutdownHook(Thread.currentThread()));
        Run.show("remove", () -> runtime.removeShutdownHook(removed));
        Run.show("remove again", () -> runtime.removeShutdownHook(removed));
        Thread hook = new Thread(() -> {
            Run.attempt("slow hook", () -> Thread.sleep(20));
            Run.attempt("add in hook", () -> runtime.addShutdownHook(removed));
            Run.show("remove in hook", () -> runtime.removeShutdownHook(removed));
            System.out.print("no line end");
        });
        hook.setDaemon(true);
        runtime.addShutdownHook(hook);
        Thread main = Thread.currentThread();
        Run.start(() -> {
            main.join();
            Thread child = Thread.currentThread();
            Run.start(() -> {
                child.join();
                System.out.println("the grandchild outlives both");
            });
        });
    }
}
