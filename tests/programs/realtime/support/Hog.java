/** A thread that takes all the time that it is given, and counts it. */
final class Hog {
    private static final long PIECE = 20 * Time.US;

    private final Thread thread = new Thread(this::run, "hog");
    private volatile boolean stopped;
    private volatile long pieces;

    Hog(int priority) {
        thread.setPriority(priority);
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        while (!stopped) {
            Time.work(PIECE);
            pieces++;
        }
    }

    long nanos() {
        return pieces * PIECE;
    }

    void stop() throws InterruptedException {
        stopped = true;
        thread.join();
    }
}
