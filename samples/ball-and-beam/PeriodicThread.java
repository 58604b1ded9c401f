/** A thread that does one step in each period, until it is finished or memory runs out. */
abstract class PeriodicThread extends Thread {
    private final long periodNanos;
    private volatile boolean running = true;
    private volatile boolean outOfMemory;

    PeriodicThread(String name, int priority, long periodMillis) {
        super(name);
        setPriority(priority);
        periodNanos = periodMillis * 1_000_000;
    }

    abstract void step();

    final void finish() throws InterruptedException {
        running = false;
        join();
    }

    final boolean ranOutOfMemory() {
        return outOfMemory;
    }

    @Override
    public final void run() {
        try {
            // Each release follows from the one before, so delays do not add up.
            for (long release = System.nanoTime(); running; release += periodNanos) {
                long wait = Math.max(0, release - System.nanoTime());
                Thread.sleep(wait / 1_000_000, (int) (wait % 1_000_000));
                step();
            }
        } catch (InterruptedException stopped) {
            running = false;
        } catch (OutOfMemoryError error) {
            outOfMemory = true;
        }
    }
}
