import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Asks for too much, prints how it was refused, and shows that the VM still works. */
public class Greedy extends ClassLoader {
    private static final int THREADS_RELEASED = 30;

    private static void linger() {
        while (!Thread.interrupted()) {
            LockSupport.park();
        }
    }

    private static void threads() throws InterruptedException {
        List<Thread> started = new ArrayList<>();
        try {
            for (;;) {
                Thread thread = new Thread(Greedy::linger);
                thread.setDaemon(true);
                thread.start();
                started.add(thread);
            }
        } catch (OutOfMemoryError refused) {
            for (Thread thread : started.subList(0, THREADS_RELEASED)) {
                thread.interrupt();
                thread.join();
            }
            System.out.println(started.size() + " threads, then " + refused);
        }
    }

    /** Recurses through C code, and so on the C stack. */
    public static void reflect() throws ReflectiveOperationException {
        Greedy.class.getMethod("reflect").invoke(null);
    }

    private static int recurse(int depth) {
        return recurse(depth + 1) + 1;
    }

    private static void ask(String[] args) throws Exception {
        switch (args[0]) {
            case "threads" -> threads();
            case "recursion" -> recurse(0);
            case "reflection" -> reflect();
            case "load" -> new URLClassLoader(new URL[] {new File(args[1]).toURI().toURL()})
                    .loadClass("T");
            case "define" -> {
                byte[] file = new byte[Integer.parseInt(args[1])];
                new Greedy().defineClass("T", file, 0, file.length);
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            ask(args);
        } catch (Exception | LinkageError | VirtualMachineError refused) {
            Throwable cause = refused;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            System.out.println(cause);
        }
        Thread after = new Thread(() -> System.out.println("goes on"));
        after.start();
        after.join();
    }
}
