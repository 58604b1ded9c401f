/** Keeps one processor busy, and allocates nothing. */
final class Hog extends Thread {
    private volatile boolean released;

    Hog(int priority) {
        setPriority(priority);
        setDaemon(true);
        start();
    }

    @Override
    public void run() {
        while (!released) {
            Time.work(100 * Time.US);
        }
    }

    void release() throws InterruptedException {
        released = true;
        join();
    }
}
