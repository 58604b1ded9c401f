/** What host.c runs. */
public class Guest {
    static native int sense(int channel);

    static String start(String greeting) {
        return greeting + " from " + Thread.currentThread().getName() + ", "
                + System.getProperty("colour") + ", " + (sense(3) + sense(4));
    }

    static void leaveWork() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        new Thread(() -> {
            try {
                Thread.sleep(50);
            } catch (InterruptedException unexpected) {
                throw new AssertionError(unexpected);
            }
            System.out.println("DestroyJavaVM waits for the worker");
        }).start();
    }

    static void quit() {
        System.exit(7);
    }
}
