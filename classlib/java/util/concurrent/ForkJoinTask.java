package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import takt.internal.Threads;
import takt.internal.Waits;

/** A task that can split itself into others and wait for them. Its monitor guards its ending. */
public abstract class ForkJoinTask<V> implements Future<V>, Serializable {
    private static final int OPEN = 0;
    private static final int SUCCEEDED = 1;
    private static final int FAILED = 2;
    private static final int CANCELLED = 3;

    /** A Callable as a task. */
    static final class Adapted<T> extends ForkJoinTask<T> implements RunnableFuture<T> {
        private final Callable<? extends T> callable;
        private T result;

        Adapted(Callable<? extends T> callable) {
            this.callable = Objects.requireNonNull(callable);
        }

        @Override
        public T getRawResult() {
            return result;
        }

        @Override
        protected void setRawResult(T value) {
            result = value;
        }

        @Override
        protected boolean exec() {
            try {
                result = callable.call();
                return true;
            } catch (RuntimeException unchecked) {
                throw unchecked;
            } catch (Exception checked) {
                throw new RuntimeException(checked);
            }
        }

        @Override
        public void run() {
            invoke();
        }
    }

    private volatile int state;
    private Throwable failure;
    private volatile short tag;

    public ForkJoinTask() {}

    public abstract V getRawResult();

    protected abstract void setRawResult(V value);

    protected abstract boolean exec();

    public static ForkJoinTask<?> adapt(Runnable task) {
        return adapt(task, null);
    }

    public static <T> ForkJoinTask<T> adapt(Runnable task, T result) {
        return new Adapted<>(Executors.callable(task, result));
    }

    public static <T> ForkJoinTask<T> adapt(Callable<? extends T> task) {
        return new Adapted<>(task);
    }

    final void runIfOpen() {
        try {
            if (state == OPEN && exec()) {
                finish(SUCCEEDED, null);
            }
        } catch (Throwable thrown) {
            Outcomes.passDenial(thrown);
            fail(thrown);
        }
    }

    /** Returns whether it was this call that ended the task. */
    boolean fail(Throwable thrown) {
        return finish(FAILED, thrown);
    }

    private synchronized boolean finish(int outcome, Throwable thrown) {
        if (state != OPEN) {
            return false;
        }
        failure = thrown;
        state = outcome;
        notifyAll();
        return true;
    }

    /** Returns whether the task has ended. An interrupt stays set. */
    private boolean await(boolean interruptible, long nanos) {
        boolean helps = nanos == Threads.FOREVER && (!interruptible || inForkJoinPool());
        if (state == OPEN && helps && tryUnfork()) {
            runIfOpen();
        }
        if (state != OPEN) {
            return true;
        }
        long start = System.nanoTime();
        boolean interrupted = false;
        ForkJoinWorkerThread.setBlocked(true);
        synchronized (this) {
            long left = nanos;
            while (state == OPEN && left > 0 && !(interruptible && interrupted)) {
                interrupted |= !Threads.await(this, left) && Thread.interrupted();
                left = Waits.left(nanos, start);
            }
        }
        ForkJoinWorkerThread.setBlocked(false);
        Waits.restoreInterrupt(interrupted);
        return state != OPEN;
    }

    private V result() {
        if (state != SUCCEEDED) {
            throw Outcomes.<RuntimeException>rethrow(getException());
        }
        return getRawResult();
    }

    private V checkedResult() throws ExecutionException {
        if (state == FAILED) {
            throw Outcomes.failure(failure);
        }
        return result();
    }

    private static ForkJoinPool currentOrCommon() {
        ForkJoinPool pool = getPool();
        return pool != null ? pool : ForkJoinPool.commonPool();
    }

    public final ForkJoinTask<V> fork() {
        return currentOrCommon().push(this);
    }

    public boolean tryUnfork() {
        return currentOrCommon().withdraw(this);
    }

    public final V join() {
        quietlyJoin();
        return result();
    }

    public final V invoke() {
        quietlyInvoke();
        return result();
    }

    public final void quietlyJoin() {
        await(false, Threads.FOREVER);
    }

    public final void quietlyInvoke() {
        runIfOpen();
        quietlyJoin();
    }

    public static void invokeAll(ForkJoinTask<?> first, ForkJoinTask<?> second) {
        invokeAll(new ForkJoinTask<?>[] {first, second});
    }

    public static void invokeAll(ForkJoinTask<?>... tasks) {
        try {
            for (int i = tasks.length - 1; i > 0; i--) {
                tasks[i].fork();
            }
            for (int i = 0; i < tasks.length; i++) {
                if (i == 0) {
                    tasks[i].runIfOpen();
                }
                tasks[i].join();
            }
        } catch (Throwable thrown) {
            for (ForkJoinTask<?> task : tasks) {
                if (task != null) {
                    task.cancel(false);
                }
            }
            throw thrown;
        }
    }

    public static <T extends ForkJoinTask<?>> Collection<T> invokeAll(Collection<T> tasks) {
        invokeAll(tasks.toArray(new ForkJoinTask<?>[0]));
        return tasks;
    }

    @Override
    public final V get() throws InterruptedException, ExecutionException {
        if (!await(true, Threads.FOREVER)) {
            throw Waits.interruption(null);
        }
        return checkedResult();
    }

    @Override
    public final V get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        if (!await(true, Waits.limit(timeout, unit))) {
            Waits.checkInterrupt();
            throw Outcomes.timeout();
        }
        return checkedResult();
    }

    @Override
    public boolean cancel(boolean interrupt) {
        finish(CANCELLED, null);
        return state == CANCELLED;
    }

    public void complete(V value) {
        try {
            setRawResult(value);
            finish(SUCCEEDED, null);
        } catch (Throwable thrown) {
            Outcomes.passDenial(thrown);
            fail(thrown);
        }
    }

    public void completeExceptionally(Throwable thrown) {
        boolean unchecked = thrown instanceof RuntimeException || thrown instanceof Error;
        fail(unchecked ? thrown : new RuntimeException(thrown));
    }

    public final void quietlyComplete() {
        finish(SUCCEEDED, null);
    }

    public void reinitialize() {
        failure = null;
        tag = 0;
        state = OPEN;
    }

    @Override
    public final boolean isDone() {
        return state != OPEN;
    }

    @Override
    public final boolean isCancelled() {
        return state == CANCELLED;
    }

    public final boolean isCompletedNormally() {
        return state == SUCCEEDED;
    }

    public final boolean isCompletedAbnormally() {
        return state >= FAILED;
    }

    public final Throwable getException() {
        return state == CANCELLED ? new CancellationException() : failure;
    }

    public static ForkJoinPool getPool() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread worker
                ? worker.getPool()
                : null;
    }

    public static boolean inForkJoinPool() {
        return getPool() != null;
    }

    public static void helpQuiesce() {
        currentOrCommon().awaitQuiescence(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    }

    public static int getQueuedTaskCount() {
        return (int) currentOrCommon().getQueuedTaskCount();
    }

    public static int getSurplusQueuedTaskCount() {
        ForkJoinPool pool = currentOrCommon();
        int unused = pool.getParallelism() - pool.getRunningThreadCount();
        return inForkJoinPool() ? getQueuedTaskCount() - Math.max(0, unused) : 0;
    }

    protected static ForkJoinTask<?> peekNextLocalTask() {
        return inForkJoinPool() ? getPool().nextTask(false, false) : null;
    }

    protected static ForkJoinTask<?> pollNextLocalTask() {
        return inForkJoinPool() ? getPool().nextTask(true, false) : null;
    }

    protected static ForkJoinTask<?> pollTask() {
        return inForkJoinPool() ? getPool().nextTask(true, true) : null;
    }

    protected static ForkJoinTask<?> pollSubmission() {
        return inForkJoinPool() ? getPool().pollSubmission() : null;
    }

    public final short getForkJoinTaskTag() {
        return tag;
    }

    public final synchronized short setForkJoinTaskTag(short value) {
        short old = tag;
        tag = value;
        return old;
    }

    public final synchronized boolean compareAndSetForkJoinTaskTag(short expected, short value) {
        boolean matches = tag == expected;
        if (matches) {
            tag = value;
        }
        return matches;
    }
}
