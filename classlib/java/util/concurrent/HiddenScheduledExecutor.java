package java.util.concurrent;


/** Shows only the ScheduledExecutorService methods of an executor. */
final class HiddenScheduledExecutor extends HiddenExecutor implements ScheduledExecutorService {
    private final ScheduledExecutorService service;

    HiddenScheduledExecutor(ScheduledExecutorService service) {
        super(service);
        this.service = service;
    }

    @Override
    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return service.schedule(task, delay, unit);
    }

    @Override
    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        return service.schedule(task, delay, unit);
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(
            Runnable task, long initialDelay, long period, TimeUnit unit) {
        return service.scheduleAtFixedRate(task, initialDelay, period, unit);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(
            Runnable task, long initialDelay, long delay, TimeUnit unit) {
        return service.scheduleWithFixedDelay(task, initialDelay, delay, unit);
    }
}
