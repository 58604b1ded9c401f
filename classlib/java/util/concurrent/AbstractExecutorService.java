package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import takt.internal.Threads;
import takt.internal.Waits;

/** Builds submit, invokeAll and invokeAny on execute. */
public abstract class AbstractExecutorService implements ExecutorService {
    public AbstractExecutorService() {}

    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new FutureTask<>(task, result);
    }

    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new FutureTask<>(task);
    }

    private <T> Future<T> start(RunnableFuture<T> future) {
        execute(future);
        return future;
    }

    @Override
    public Future<?> submit(Runnable task) {
        return start(newTaskFor(Objects.requireNonNull(task), null));
    }

    @Override
    public <T> Future<T> submit(Runnable task, T result) {
        return start(newTaskFor(Objects.requireNonNull(task), result));
    }

    @Override
    public <T> Future<T> submit(Callable<T> task) {
        return start(newTaskFor(Objects.requireNonNull(task)));
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
            throws InterruptedException {
        return runAll(tasks, Threads.FOREVER);
    }

    @Override
    public <T> List<Future<T>> invokeAll(
            Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException {
        return runAll(tasks, Waits.limit(timeout, unit));
    }

    private <T> List<Future<T>> runAll(Collection<? extends Callable<T>> tasks, long nanos)
            throws InterruptedException {
        long start = System.nanoTime();
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : tasks) {
            futures.add(newTaskFor(Objects.requireNonNull(task)));
        }
        try {
            for (int i = 0; i < futures.size() && Waits.left(nanos, start) > 0; i++) {
                execute((Runnable) futures.get(i));
            }
            int ended = 0;
            while (ended < futures.size() && await(futures.get(ended), Waits.left(nanos, start))) {
                ended++;
            }
            return futures;
        } finally {
            cancelUnfinished(futures);
        }
    }

    private static boolean await(Future<?> future, long nanos) throws InterruptedException {
        try {
            if (nanos == Threads.FOREVER) {
                future.get();
            } else {
                future.get(nanos, TimeUnit.NANOSECONDS);
            }
            return true;
        } catch (ExecutionException | CancellationException keptInTheFuture) {
            return true;
        } catch (TimeoutException late) {
            return false;
        }
    }

    /** Last first, so that no queued task starts in the place of one that was just cancelled. */
    private static void cancelUnfinished(List<? extends Future<?>> futures) {
        for (int i = futures.size() - 1; i >= 0; i--) {
            if (!futures.get(i).isDone()) {
                futures.get(i).cancel(true);
            }
        }
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
            throws InterruptedException, ExecutionException {
        return firstSuccess(tasks, Threads.FOREVER).get();
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        Future<T> winner = firstSuccess(tasks, Waits.limit(timeout, unit));
        if (winner == null) {
            throw Outcomes.timeout();
        }
        return winner.get();
    }

    /** Null if the time ran out. */
    private <T> Future<T> firstSuccess(Collection<? extends Callable<T>> tasks, long nanos)
            throws InterruptedException, ExecutionException {
        if (tasks.isEmpty()) {
            throw new IllegalArgumentException();
        }
        long start = System.nanoTime();
        List<Callable<T>> unstarted = new ArrayList<>(tasks);
        List<Future<T>> started = new ArrayList<>(unstarted.size());
        CompletionService<T> service = new ExecutorCompletionService<>(this);
        try {
            ExecutionException failure = null;
            for (int ended = 0; ended < unstarted.size(); ended++) {
                Future<T> future = service.poll();
                while (future == null && started.size() < unstarted.size()) {
                    started.add(service.submit(unstarted.get(started.size())));
                    future = service.poll();
                }
                if (future == null) {
                    future = nanos == Threads.FOREVER
                            ? service.take()
                            : service.poll(Waits.left(nanos, start), TimeUnit.NANOSECONDS);
                }
                try {
                    if (future != null) {
                        future.get();
                    }
                    return future;
                } catch (ExecutionException thrown) {
                    failure = thrown;
                } catch (CancellationException cancelled) {
                    failure = Outcomes.failure(cancelled);
                }
            }
            throw failure;
        } finally {
            cancelUnfinished(started);
        }
    }
}
