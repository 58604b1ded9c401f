package java.util.concurrent;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import takt.internal.VM;

/** A thread pool whose queue holds each task back until it is due. */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor
        implements ScheduledExecutorService {
    /** Some 146 years: short enough for the difference of two due times not to overflow. */
    private static final long LONGEST_DELAY = Long.MAX_VALUE / 2;

    private static final long KEEP_ALIVE_MILLIS = 10;

    private final class Timed<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
        /** Orders tasks that are due at the same time. */
        private final long number = numbers.getAndIncrement();

        /** 0 for a task that runs once. */
        private final long period;

        private final boolean fixedRate;
        private volatile long due;

        /** What stands in the queue for this task. */
        RunnableScheduledFuture<V> queued = this;

        Timed(Callable<V> task, long delay, long period, boolean fixedRate) {
            super(task);
            this.period = Math.min(period, LONGEST_DELAY);
            this.fixedRate = fixedRate;
            due = System.nanoTime() + Math.max(0, Math.min(delay, LONGEST_DELAY));
        }

        @Override
        public boolean isPeriodic() {
            return period != 0;
        }

        @Override
        public long getDelay(TimeUnit unit) {
            return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS);
        }

        @Override
        public int compareTo(Delayed other) {
            if (other instanceof ScheduledThreadPoolExecutor.Timed<?> timed) {
                long later = due - timed.due;
                return Long.signum(later != 0 ? later : number - timed.number);
            }
            return Long.compare(
                    getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
        }

        @Override
        public boolean cancel(boolean interrupt) {
            boolean cancelled = super.cancel(interrupt);
            if (cancelled && (removeOnCancel || isShutdown())) {
                remove(queued);
            }
            return cancelled;
        }

        @Override
        public void run() {
            if (!mayRun(this)) {
                cancel(false);
            } else if (period == 0) {
                super.run();
            } else if (runAndReset()) {
                due = (fixedRate ? due : System.nanoTime()) + period;
                enqueue(queued);
            }
        }
    }

    private final BlockingQueue<Runnable> queue = super.getQueue();
    private final AtomicLong numbers = new AtomicLong();
    private volatile boolean periodicAfterShutdown;
    private volatile boolean delayedAfterShutdown = true;
    private volatile boolean removeOnCancel;

    public ScheduledThreadPoolExecutor(int coreSize) {
        this(coreSize, new PoolThreadFactory(), new AbortPolicy());
    }

    public ScheduledThreadPoolExecutor(int coreSize, ThreadFactory factory) {
        this(coreSize, factory, new AbortPolicy());
    }

    public ScheduledThreadPoolExecutor(int coreSize, RejectedExecutionHandler handler) {
        this(coreSize, new PoolThreadFactory(), handler);
    }

    public ScheduledThreadPoolExecutor(
            int coreSize, ThreadFactory factory, RejectedExecutionHandler handler) {
        super(coreSize, Integer.MAX_VALUE, KEEP_ALIVE_MILLIS, TimeUnit.MILLISECONDS, newQueue(),
                factory, handler);
    }

    @SuppressWarnings("unchecked")
    private static BlockingQueue<Runnable> newQueue() {
        return (BlockingQueue<Runnable>) (BlockingQueue<?>) new DelayQueue<>();
    }

    private boolean mayRun(RunnableScheduledFuture<?> task) {
        if (!isShutdown()) {
            return true;
        }
        return !isStopped() && (task.isPeriodic()
                ? periodicAfterShutdown
                : delayedAfterShutdown || task.getDelay(TimeUnit.NANOSECONDS) <= 0);
    }

    private <V> ScheduledFuture<V> start(Timed<V> task, RunnableScheduledFuture<V> decorated) {
        task.queued = decorated;
        if (isShutdown()) {
            reject(decorated);
        } else {
            enqueue(decorated);
        }
        return decorated;
    }

    private void enqueue(RunnableScheduledFuture<?> task) {
        queue.add(task);
        if (!mayRun(task) && remove(task)) {
            task.cancel(false);
        } else {
            ensureWorker(Math.max(1, getCorePoolSize()));
        }
    }

    @Override
    final void dropUnwantedTasks() {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            for (Object element : queue.toArray()) {
                if (element instanceof RunnableScheduledFuture<?> task
                        && isShutdown()
                        && (task.isCancelled() || !mayRun(task))
                        && remove(task)) {
                    task.cancel(false);
                }
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    protected <V> RunnableScheduledFuture<V> decorateTask(
            Runnable runnable, RunnableScheduledFuture<V> task) {
        return task;
    }

    protected <V> RunnableScheduledFuture<V> decorateTask(
            Callable<V> callable, RunnableScheduledFuture<V> task) {
        return task;
    }

    private ScheduledFuture<?> start(Runnable task, long delay, long period, boolean fixedRate) {
        Timed<Object> timed = new Timed<>(Executors.callable(task), delay, period, fixedRate);
        return start(timed, decorateTask(task, timed));
    }

    private static long checkPeriod(long nanos) {
        if (nanos <= 0) {
            throw new IllegalArgumentException();
        }
        return nanos;
    }

    @Override
    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return start(task, unit.toNanos(delay), 0, false);
    }

    @Override
    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        Timed<V> timed = new Timed<>(task, unit.toNanos(delay), 0, false);
        return start(timed, decorateTask(task, timed));
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(
            Runnable task, long initialDelay, long period, TimeUnit unit) {
        return start(task, unit.toNanos(initialDelay), checkPeriod(unit.toNanos(period)), true);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(
            Runnable task, long initialDelay, long delay, TimeUnit unit) {
        return start(task, unit.toNanos(initialDelay), checkPeriod(unit.toNanos(delay)), false);
    }

    @Override
    public void execute(Runnable task) {
        schedule(task, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public Future<?> submit(Runnable task) {
        return schedule(task, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Future<T> submit(Runnable task, T result) {
        return schedule(Executors.callable(task, result), 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Future<T> submit(Callable<T> task) {
        return schedule(task, 0, TimeUnit.NANOSECONDS);
    }

    public boolean getContinueExistingPeriodicTasksAfterShutdownPolicy() {
        return periodicAfterShutdown;
    }

    public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean on) {
        periodicAfterShutdown = on;
        dropUnwantedTasks();
    }

    public boolean getExecuteExistingDelayedTasksAfterShutdownPolicy() {
        return delayedAfterShutdown;
    }

    public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean on) {
        delayedAfterShutdown = on;
        dropUnwantedTasks();
    }

    public boolean getRemoveOnCancelPolicy() {
        return removeOnCancel;
    }

    public void setRemoveOnCancelPolicy(boolean on) {
        removeOnCancel = on;
    }
}
