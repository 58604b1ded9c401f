import takt.PeriodicThread;

/** A periodic thread whose job is a lambda. */
final class Task extends PeriodicThread {
    private final Runnable job;
    private long jobLimit = Long.MAX_VALUE;

    Task(String name, int priority, long period, Runnable job) {
        super(name, period);
        this.job = job;
        setPriority(priority);
        setDaemon(true); // A failed test must still end.
        setUncaughtExceptionHandler((thread, thrown) -> {
            thrown.printStackTrace();
            System.exit(1);
        });
    }

    static Task working(String name, int priority, long period, long execution) {
        return new Task(name, priority, period, () -> Time.work(execution));
    }

    /** A single job, with its release and its relative deadline. */
    static Task once(String name, int priority, long release, long deadline, Runnable job) {
        Task task = new Task(name, priority, deadline, job).limitedTo(1);
        task.setFirstRelease(release);
        return task;
    }

    Task limitedTo(long jobs) {
        jobLimit = jobs;
        return this;
    }

    @Override
    protected void job() {
        job.run();
        if (jobs() + 1 == jobLimit) {
            finish();
        }
    }

    /** Releases all at one instant, the worst case, and returns it. */
    static long startTogether(Task... tasks) {
        long release = Time.soon();
        for (Task task : tasks) {
            task.setFirstRelease(release);
            task.start();
        }
        return release;
    }

    static void run(Thread... threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.start();
        }
        joinAll(threads);
    }

    static void joinAll(Thread... threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static void finishAll(PeriodicThread... tasks) throws InterruptedException {
        for (PeriodicThread task : tasks) {
            task.finish();
        }
        joinAll(tasks);
    }

    static long missesOf(PeriodicThread... tasks) {
        long misses = 0;
        for (PeriodicThread task : tasks) {
            misses += task.misses();
        }
        return misses;
    }
}
