/** Programs for takt-sweep. Each makes three non-critical allocations, and may mishandle one. */
public class Swept {
    static class NoNonCriticalMemoryException extends RuntimeException {}

    static Object first;
    static Object second;
    static Object third;

    public static void main(String[] args) throws InterruptedException {
        String mode = args[0];
        if (mode.equals("none")) {
            return;
        }
        Thread worker = new Thread(() -> work(mode), "worker");
        if (mode.equals("handled")) {
            worker.setUncaughtExceptionHandler((thread, cause) -> {});
        }
        worker.start();
        worker.join();
        System.err.print("a line with no end");
        if (mode.equals("main")) {
            second.hashCode();
        }
        System.exit(mode.equals("status") && second == null ? 4 : Integer.getInteger("status", 0));
    }

    static void work(String mode) {
        System.err.print("x".repeat(3000));
        try {
            first = new Object(); // first
            second = new int[4]; // second
        } catch (NoNonCriticalMemoryException denied) {
            second = first == null ? "stand-in" : null;
        }
        try {
            third = Integer.valueOf(1000); // third
        } catch (NoNonCriticalMemoryException denied) {
            third = null;
        }
        switch (mode) {
            case "thread", "handled" -> second.hashCode();
            case "library" -> third.hashCode();
            case "always" -> throw new IllegalStateException();
            case "hang" -> {
                while (second == null) {
                    Thread.onSpinWait();
                }
            }
            default -> {}
        }
    }
}
