/** An exception that leaves main gives status 1, once other threads and the hooks are done. */
public class ExitUncaught {
    public static void main(String[] args) {
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook")));
        new Thread(() -> {
            Show.outcome("outlived main", main::join);
        }).start();
        try {
            throw new IllegalStateException("meant to be uncaught");
        } finally {
            System.out.println("finally");
        }
    }
}
