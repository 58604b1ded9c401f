package java.util.concurrent;

/** The one daemon thread that keeps time for every CompletableFuture. */
final class Delays {
    private static final ScheduledThreadPoolExecutor CLOCK =
            new ScheduledThreadPoolExecutor(1, task -> {
                Thread thread = new Thread(task, "CompletableFutureDelayScheduler");
                thread.setDaemon(true);
                return thread;
            });

    static {
        CLOCK.setRemoveOnCancelPolicy(true);
    }

    private Delays() {}

    static Future<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return CLOCK.schedule(task, delay, unit);
    }
}
