package java.util.concurrent;

/** A thread of a ForkJoinPool. */
public class ForkJoinWorkerThread extends Thread {
    private final ForkJoinPool pool;
    private final int index;

    protected ForkJoinWorkerThread(ForkJoinPool pool) {
        this(pool, pool.nextWorkerIndex());
    }

    private ForkJoinWorkerThread(ForkJoinPool pool, int index) {
        super(pool.workerName(index));
        this.pool = pool;
        this.index = index;
        setDaemon(true);
        setUncaughtExceptionHandler(pool.getUncaughtExceptionHandler());
    }

    /** If the calling thread is a worker, lets another take its place while it waits. */
    static void setBlocked(boolean blocked) {
        if (Thread.currentThread() instanceof ForkJoinWorkerThread worker) {
            worker.pool.countBlocked(blocked);
        }
    }

    public ForkJoinPool getPool() {
        return pool;
    }

    public int getPoolIndex() {
        return index;
    }

    protected void onStart() {}

    protected void onTermination(Throwable thrown) {}

    @Override
    public void run() {
        Throwable failure = null;
        try {
            onStart();
            pool.work();
        } catch (Throwable thrown) {
            failure = thrown;
            throw thrown;
        } finally {
            try {
                onTermination(failure);
            } finally {
                pool.workerEnded(this, failure != null);
            }
        }
    }
}
