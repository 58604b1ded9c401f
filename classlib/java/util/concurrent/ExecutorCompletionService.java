package java.util.concurrent;

import java.util.Objects;

/** Runs tasks on an executor, and queues each future when its task has ended. */
public class ExecutorCompletionService<V> implements CompletionService<V> {
    private final Executor executor;
    private final BlockingQueue<Future<V>> ended;

    public ExecutorCompletionService(Executor executor) {
        this(executor, new LinkedBlockingQueue<>());
    }

    public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> queue) {
        this.executor = Objects.requireNonNull(executor);
        ended = Objects.requireNonNull(queue);
    }

    @Override
    public Future<V> submit(Callable<V> task) {
        Objects.requireNonNull(task);
        return start(executor instanceof AbstractExecutorService service
                ? service.newTaskFor(task)
                : new FutureTask<>(task));
    }

    @Override
    public Future<V> submit(Runnable task, V result) {
        Objects.requireNonNull(task);
        return start(executor instanceof AbstractExecutorService service
                ? service.newTaskFor(task, result)
                : new FutureTask<>(task, result));
    }

    private Future<V> start(RunnableFuture<V> future) {
        executor.execute(new FutureTask<Void>(future, null) {
            @Override
            protected void done() {
                if (isCancelled()) {
                    future.cancel(false);
                }
                ended.add(future);
            }
        });
        return future;
    }

    @Override
    public Future<V> take() throws InterruptedException {
        return ended.take();
    }

    @Override
    public Future<V> poll() {
        return ended.poll();
    }

    @Override
    public Future<V> poll(long timeout, TimeUnit unit) throws InterruptedException {
        return ended.poll(timeout, unit);
    }
}
