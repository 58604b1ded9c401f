package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * Runs fork/join tasks. All workers share one deque of forked tasks: an idle worker takes the
 * oldest, which is the largest, and a joiner takes back the one it needs and runs it itself. A
 * worker that has to wait for another hands its turn to a spare.
 */
public class ForkJoinPool extends AbstractExecutorService {
    /** Makes the threads of a pool. */
    public interface ForkJoinWorkerThreadFactory {
        ForkJoinWorkerThread newThread(ForkJoinPool pool);
    }

    /** A wait that a pool should make up for. */
    public interface ManagedBlocker {
        boolean block() throws InterruptedException;

        boolean isReleasable();
    }

    public static final ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory =
            ForkJoinWorkerThread::new;

    private static final int MOST_THREADS = 0x7fff;
    private static final long KEEP_ALIVE_SECONDS = 60;
    private static final AtomicInteger POOLS = new AtomicInteger();

    private static final class Common {
        static final ForkJoinPool POOL = new ForkJoinPool(
                Math.max(1, Integer.getInteger(
                        "java.util.concurrent.ForkJoinPool.common.parallelism",
                        VM.availableProcessors() - 1)),
                defaultForkJoinWorkerThreadFactory, null, false, MOST_THREADS,
                TimeUnit.SECONDS.toNanos(KEEP_ALIVE_SECONDS), 0);
    }

    /** Guards all that changes; idle workers wait on it. */
    private final Object lock = new Object();

    /** Notified, while the lock is held, when the pool has fallen quiet or has terminated. */
    private final Object quiet = new Object();

    private final Deque<ForkJoinTask<?>> forked = new ArrayDeque<>();
    private final Deque<ForkJoinTask<?>> submitted = new ArrayDeque<>();
    private final List<Thread> workers = new ArrayList<>();
    private final int parallelism;
    private final ForkJoinWorkerThreadFactory factory;
    private final Thread.UncaughtExceptionHandler handler;
    private final boolean asyncMode;
    private final int mostThreads;
    private final long keepAliveNanos;

    /** 0 in the common pool. */
    private final int number;

    private int workersMade;

    /** Workers that are neither idle nor blocked, with those that have been called to work. */
    private volatile int running;

    private volatile int blocked;
    private int idle;

    /** Calls to work that no idle worker has answered yet. */
    private int calls;

    private long steals;
    private volatile boolean shutdown;
    private volatile boolean stopping;
    private volatile boolean terminated;

    public ForkJoinPool() {
        this(VM.availableProcessors());
    }

    public ForkJoinPool(int parallelism) {
        this(parallelism, defaultForkJoinWorkerThreadFactory, null, false);
    }

    public ForkJoinPool(
            int parallelism,
            ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler,
            boolean asyncMode) {
        this(parallelism, factory, handler, asyncMode, 0, MOST_THREADS, 1, null,
                KEEP_ALIVE_SECONDS, TimeUnit.SECONDS);
    }

    /** A pool that has reached its maximum size goes on with fewer running threads. */
    public ForkJoinPool(
            int parallelism,
            ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler,
            boolean asyncMode,
            int coreSize,
            int maximumSize,
            int minimumRunnable,
            Predicate<? super ForkJoinPool> saturate,
            long keepAlive,
            TimeUnit unit) {
        this(parallelism, factory, handler, asyncMode, maximumSize, unit.toNanos(keepAlive),
                POOLS.incrementAndGet());
    }

    private ForkJoinPool(
            int parallelism,
            ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler,
            boolean asyncMode,
            int mostThreads,
            long keepAliveNanos,
            int number) {
        if (parallelism <= 0 || parallelism > Math.min(MOST_THREADS, mostThreads)
                || keepAliveNanos <= 0) {
            throw new IllegalArgumentException();
        }
        this.parallelism = parallelism;
        this.factory = Objects.requireNonNull(factory);
        this.handler = handler;
        this.asyncMode = asyncMode;
        this.mostThreads = mostThreads;
        this.keepAliveNanos = Waits.limit(keepAliveNanos);
        this.number = number;
    }

    public static ForkJoinPool commonPool() {
        return Common.POOL;
    }

    public static int getCommonPoolParallelism() {
        return Common.POOL.parallelism;
    }

    final int nextWorkerIndex() {
        synchronized (lock) {
            return workersMade++;
        }
    }

    final String workerName(int index) {
        return "ForkJoinPool" + (number == 0 ? ".commonPool" : "-" + number) + "-worker-"
                + (index + 1);
    }

    final <T> ForkJoinTask<T> push(ForkJoinTask<T> task) {
        Objects.requireNonNull(task);
        boolean own = ForkJoinTask.getPool() == this;
        synchronized (lock) {
            if (shutdown && !own) {
                throw new RejectedExecutionException();
            }
            if (!stopping) {
                (own ? forked : submitted).add(task);
                callWorker();
                return task;
            }
        }
        task.cancel(false);
        return task;
    }

    /** Takes a task back if it is still queued. */
    final boolean withdraw(ForkJoinTask<?> task) {
        synchronized (lock) {
            return forked.removeLastOccurrence(task) || submitted.removeLastOccurrence(task);
        }
    }

    /** The newest task that a worker has forked, or with {@code any} one of any kind. */
    final ForkJoinTask<?> nextTask(boolean remove, boolean any) {
        synchronized (lock) {
            Deque<ForkJoinTask<?>> source = any && forked.isEmpty() ? submitted : forked;
            return remove ? source.pollLast() : source.peekLast();
        }
    }

    private boolean hasWork() {
        return !forked.isEmpty() || !submitted.isEmpty();
    }

    /** Sets one more worker going if there is work and room. A queued task depends on it. */
    private void callWorker() {
        if (running >= parallelism || !hasWork()) {
            return;
        }
        if (idle > calls) {
            calls++;
            running++;
            lock.notify();
        } else if (workers.size() < mostThreads) {
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                Thread worker = factory.newThread(this);
                if (worker != null) {
                    worker.start();
                    workers.add(worker);
                    running++;
                }
            } finally {
                VM.swapRegion(region);
            }
        }
    }

    final void countBlocked(boolean more) {
        synchronized (lock) {
            blocked += more ? 1 : -1;
            running += more ? -1 : 1;
            callWorker();
        }
    }

    final void work() {
        for (ForkJoinTask<?> task = awaitTask(); task != null; task = awaitTask()) {
            task.runIfOpen();
        }
    }

    /** Null when the worker is to end; it no longer counts as running then. */
    private ForkJoinTask<?> awaitTask() {
        synchronized (lock) {
            while (running > parallelism || !hasWork()) {
                running--;
                noteQuiet();
                if (!awaitCall()) {
                    return null;
                }
            }
            Thread.interrupted();
            ForkJoinTask<?> task = forked.isEmpty() ? submitted.poll() : forked.poll();
            steals++;
            callWorker();
            return task;
        }
    }

    private boolean awaitCall() {
        long start = System.nanoTime();
        long left = keepAliveNanos;
        idle++;
        while (calls == 0 && !stopping && left > 0) {
            Thread.interrupted();
            Threads.await(lock, left);
            left = Waits.left(keepAliveNanos, start);
        }
        idle--;
        if (calls == 0) {
            return false;
        }
        calls--;
        return true;
    }

    final void workerEnded(Thread worker, boolean failed) {
        synchronized (lock) {
            workers.remove(worker);
            running -= failed ? 1 : 0;
            callWorker();
            noteQuiet();
        }
    }

    private void noteQuiet() {
        if (running + blocked > 0 || hasWork()) {
            return;
        }
        if (shutdown) {
            stopping = true;
            terminated = workers.isEmpty();
            lock.notifyAll();
        }
        synchronized (quiet) {
            quiet.notifyAll();
        }
    }

    public <T> T invoke(ForkJoinTask<T> task) {
        return push(task).join();
    }

    public void execute(ForkJoinTask<?> task) {
        push(task);
    }

    @Override
    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        if (task instanceof ForkJoinTask<?> own) {
            push(own);
            return;
        }
        push(ForkJoinTask.adapt(() -> {
            try {
                task.run();
            } catch (Throwable thrown) {
                // Nobody holds this task, so its failure would go unseen.
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
            }
        }));
    }

    public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
        return push(task);
    }

    @Override
    public <T> ForkJoinTask<T> submit(Callable<T> task) {
        return push(ForkJoinTask.adapt(task));
    }

    @Override
    public <T> ForkJoinTask<T> submit(Runnable task, T result) {
        return push(ForkJoinTask.adapt(task, result));
    }

    @Override
    public ForkJoinTask<?> submit(Runnable task) {
        return task instanceof ForkJoinTask<?> own ? push(own) : push(ForkJoinTask.adapt(task));
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
        List<ForkJoinTask<T>> adapted = new ArrayList<>();
        for (Callable<T> task : tasks) {
            adapted.add(ForkJoinTask.adapt(task));
        }
        List<Future<T>> futures = new ArrayList<>(adapted);
        adapted.forEach(this::push);
        adapted.forEach(ForkJoinTask::quietlyJoin);
        return futures;
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new ForkJoinTask.Adapted<>(Executors.callable(task, result));
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new ForkJoinTask.Adapted<>(task);
    }

    public static void managedBlock(ManagedBlocker blocker) throws InterruptedException {
        if (blocker.isReleasable()) {
            return;
        }
        ForkJoinWorkerThread.setBlocked(true);
        try {
            boolean released = false;
            while (!released) {
                released = blocker.block() || blocker.isReleasable();
            }
        } finally {
            ForkJoinWorkerThread.setBlocked(false);
        }
    }

    @Override
    public void shutdown() {
        synchronized (lock) {
            shutdown = number != 0;
            noteQuiet();
        }
    }

    @Override
    public List<Runnable> shutdownNow() {
        List<Runnable> none = new ArrayList<>();
        if (number == 0) {
            return none;
        }
        synchronized (lock) {
            shutdown = true;
            stopping = true;
            for (ForkJoinTask<?> task = nextTask(true, true); task != null; ) {
                task.cancel(false);
                task = nextTask(true, true);
            }
            for (int i = 0; i < workers.size(); i++) {
                workers.get(i).interrupt();
            }
            noteQuiet();
        }
        return none;
    }

    @Override
    public boolean isShutdown() {
        return shutdown;
    }

    public boolean isTerminating() {
        return stopping && !terminated;
    }

    @Override
    public boolean isTerminated() {
        return terminated;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        if (number == 0) {
            awaitQuiescence(timeout, unit);
            Waits.checkInterrupt();
            return false;
        }
        long left = Waits.limit(timeout, unit);
        synchronized (quiet) {
            while (!terminated && left > 0) {
                left = Waits.await(quiet, left);
            }
            return terminated;
        }
    }

    public boolean awaitQuiescence(long timeout, TimeUnit unit) {
        long nanos = Waits.limit(timeout, unit);
        long start = System.nanoTime();
        boolean own = ForkJoinTask.getPool() == this;
        boolean interrupted = false;
        while (!isQuietBesides(own ? 1 : 0) && Waits.left(nanos, start) > 0) {
            ForkJoinTask<?> task = own ? nextTask(true, true) : null;
            if (task != null) {
                task.runIfOpen();
                continue;
            }
            // A worker that waits here keeps the pool from falling quiet, so it has to poll.
            synchronized (quiet) {
                if (running + blocked > 0) {
                    Threads.await(quiet, own ? 1_000_000 : Waits.limit(Waits.left(nanos, start)));
                }
            }
            interrupted |= Thread.interrupted();
        }
        Waits.restoreInterrupt(interrupted);
        return isQuietBesides(own ? 1 : 0);
    }

    private boolean isQuietBesides(int callers) {
        synchronized (lock) {
            return running + blocked == callers && !hasWork();
        }
    }

    public boolean isQuiescent() {
        return isQuietBesides(0);
    }

    protected ForkJoinTask<?> pollSubmission() {
        synchronized (lock) {
            return submitted.poll();
        }
    }

    protected int drainTasksTo(Collection<? super ForkJoinTask<?>> target) {
        synchronized (lock) {
            List<ForkJoinTask<?>> tasks = new ArrayList<>(submitted);
            tasks.addAll(forked);
            target.addAll(tasks);
            submitted.clear();
            forked.clear();
            return tasks.size();
        }
    }

    public ForkJoinWorkerThreadFactory getFactory() {
        return factory;
    }

    public Thread.UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return handler;
    }

    public int getParallelism() {
        return parallelism;
    }

    public boolean getAsyncMode() {
        return asyncMode;
    }

    public int getPoolSize() {
        synchronized (lock) {
            return workers.size();
        }
    }

    public int getRunningThreadCount() {
        return running;
    }

    public int getActiveThreadCount() {
        return running + blocked;
    }

    public long getStealCount() {
        synchronized (lock) {
            return steals;
        }
    }

    public long getQueuedTaskCount() {
        synchronized (lock) {
            return forked.size();
        }
    }

    public int getQueuedSubmissionCount() {
        synchronized (lock) {
            return submitted.size();
        }
    }

    public boolean hasQueuedSubmissions() {
        return getQueuedSubmissionCount() > 0;
    }

    @Override
    public String toString() {
        String phase = terminated ? "Terminated"
                : stopping ? "Terminating" : shutdown ? "Shutting down" : "Running";
        return super.toString() + "[" + phase + ", parallelism = " + parallelism + ", size = "
                + getPoolSize() + ", active = " + getActiveThreadCount() + ", running = " + running
                + ", steals = " + getStealCount() + ", tasks = " + getQueuedTaskCount()
                + ", submissions = " + getQueuedSubmissionCount() + "]";
    }
}
