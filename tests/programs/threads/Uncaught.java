import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Which handler gets an uncaught throwable, and what the last resort prints. */
public class Uncaught {
    static void die(ThreadGroup group, Thread.UncaughtExceptionHandler handler, Error error)
            throws InterruptedException {
        Thread thread = new Thread(group, () -> {
            throw error;
        }, "doomed");
        thread.setUncaughtExceptionHandler(handler);
        thread.start();
        thread.join();
    }

    static Thread.UncaughtExceptionHandler printing(String label) {
        return (thread, thrown) -> System.out.println(label + " " + thread.getName() + " "
                + thread.isAlive() + " " + (thread == Thread.currentThread()) + " " + thrown);
    }

    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setErr(new PrintStream(errors, true));
        die(null, null, new Error("plain", new RuntimeException("cause")));
        die(null, null, new ThreadDeath());
        System.out.print(errors);

        ThreadGroup group = new ThreadGroup("watched") {
            @Override
            public void uncaughtException(Thread thread, Throwable thrown) {
                printing("group").uncaughtException(thread, thrown);
                super.uncaughtException(thread, thrown);
            }
        };
        Thread.setDefaultUncaughtExceptionHandler(printing("default"));
        die(null, null, new Error("one"));
        die(new ThreadGroup(group, "below"), null, new Error("two"));
        die(group, printing("own"), new Error("three"));
        die(null, (thread, thrown) -> {
            throw new IllegalStateException("the handler fails too");
        }, new Error("four"));

        Thread main = Thread.currentThread();
        Run.start(() -> {
            main.join();
            System.out.println("after main " + main.getState());
        });
        throw new IllegalStateException("from main");
    }
}
