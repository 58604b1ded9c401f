import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;

/** The programs of faults.sh and signals.sh; the first argument names one. */
public class Faults {
    static final class Fork {}

    static volatile boolean released;
    static Object[] hoard;

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "threads" -> startThreads();
            case "output" -> writeBesideOutput();
            case "file" -> fillFile();
            case "hook" -> Runtime.getRuntime().addShutdownHook(new Thread(System.out::println));
            case "spin" -> spin(args.length > 1);
            default -> tangle(args.length > 1);
        }
    }

    /** A thread that could not start is as it was, and may be started again. */
    static void startThreads() throws InterruptedException {
        int ran = 0;
        for (int i = 0; i < 2; i++) {
            Thread thread = new Thread(() -> released = true);
            released = false;
            for (int attempt = 0; attempt < 2 && !released; attempt++) {
                try {
                    thread.start();
                    thread.join();
                    ran++;
                } catch (OutOfMemoryError e) {
                    System.out.print(e.getMessage().contains("native thread") ? "" : e);
                    System.out.print("refused " + thread.getState() + ", ");
                }
            }
        }
        System.gc();
        System.out.println(ran + " ran");
    }

    static void writeBesideOutput() throws IOException {
        try (OutputStream file = new FileOutputStream("own.txt")) {
            for (int i = 0; i < 20_000; i++)
                System.out.println("standard output");
            System.err.println("error " + System.out.checkError());
            file.write('x');
        }
    }

    static void fillFile() {
        try (OutputStream file = new FileOutputStream("own.txt")) {
            file.write(new byte[100_000]);
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }

    static void spin(boolean hookIsStuck) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            System.out.println("hook");
            while (hookIsStuck) {}
        }));
        System.out.println("ready");
        while (true) {}
    }

    static Thread start(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    static void awaitState(Thread thread, Thread.State state) throws InterruptedException {
        while (thread.getState() != state)
            Thread.sleep(1);
    }

    static synchronized void waitForEver() {
        try {
            Faults.class.wait();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Threads in every state, until a byte arrives. */
    static void tangle(boolean fillHeap) throws InterruptedException, IOException {
        Fork fork = new Fork();
        synchronized (fork) {
            awaitState(start("blocked", () -> {
                synchronized (fork) {}
            }), Thread.State.BLOCKED);
            awaitState(start("waiting\n\"twice\"", Faults::waitForEver), Thread.State.WAITING);
            awaitState(start("parked", () -> LockSupport.parkNanos(Long.MAX_VALUE / 2)),
                    Thread.State.TIMED_WAITING);
            start("busy", () -> {
                Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
                released = true;
                while (true) {}
            });
            while (!released)
                Thread.sleep(1);
            byte[] ready = "ready\n".getBytes();
            System.out.write(ready, 0, System.in.available());
            try {
                while (fillHeap)
                    hoard = new Object[] {hoard};
            } catch (OutOfMemoryError full) {
                // It stays full.
            }
            System.out.write(ready);
            System.in.read();
            hoard = null;
        }
        System.out.println("went on");
    }
}
