import java.util.concurrent.CountDownLatch;

/** System.exit from any thread runs all hooks at once, and a second exit cannot cut them short. */
public class ExitsFromThread {
    public static void main(String[] args) throws Exception {
        CountDownLatch hooksRunning = new CountDownLatch(2);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            hooksRunning.countDown();
            throw new IllegalStateException("a failing hook stops no other");
        }));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            hooksRunning.countDown();
            Run.attempt("hooks run together", hooksRunning::await);
            Run.attempt("the hook finishes", () -> Thread.sleep(30));
        }));
        Run.start(() -> {
            while (true) {
                Thread.yield();
            }
        });
        Thread exiting = new Thread(() -> {
            try {
                synchronized (ExitsFromThread.class) {
                    Thread.currentThread().interrupt();
                    System.exit(42);
                }
            } finally {
                System.out.println("must not run");
            }
        });
        exiting.setDaemon(true);
        exiting.start();
        hooksRunning.await();
        Run.start(() -> System.exit(0));
    }
}
