package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * Runs tasks on a pool of threads. A task goes to a new core thread, or else into the queue, or
 * else to a new extra thread, or else to the rejection handler.
 */
public class ThreadPoolExecutor extends AbstractExecutorService {
    /** Throws RejectedExecutionException. */
    public static class AbortPolicy implements RejectedExecutionHandler {
        public AbortPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            throw new RejectedExecutionException("Task " + task + " rejected from " + executor);
        }
    }

    /** Runs the task in the thread that offered it. */
    public static class CallerRunsPolicy implements RejectedExecutionHandler {
        public CallerRunsPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            if (!executor.isShutdown()) {
                task.run();
            }
        }
    }

    /** Drops the task. */
    public static class DiscardPolicy implements RejectedExecutionHandler {
        public DiscardPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {}
    }

    /** Drops the task that has waited longest, and tries again. */
    public static class DiscardOldestPolicy implements RejectedExecutionHandler {
        public DiscardOldestPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            if (executor.isShutdown()) {
                return;
            }
            // The new task takes the old one's room, and a denial in between would lose both.
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                executor.getQueue().poll();
                executor.execute(task);
            } finally {
                VM.swapRegion(region);
            }
        }
    }

    // The pool passes through these in order, though it may leave one out.
    private static final int RUNNING = 0;
    private static final int DRAINING = 1;
    private static final int STOPPING = 2;
    private static final int EMPTY = 3;
    private static final int TERMINATED = 4;

    private final class Worker implements Runnable {
        Thread thread;
        Runnable firstTask;
        volatile long completed;

        /** Set under the worker's monitor, so a nudge never reaches a task. */
        volatile boolean busy;

        /** Whether it has given up its place in {@code places}. */
        boolean retired;

        @Override
        public void run() {
            boolean failed = true;
            try {
                while (runNext()) {
                    completed++;
                    busy = false;
                }
                failed = false;
            } finally {
                completed += busy ? 1 : 0;
                workerEnded(this, failed);
            }
        }

        /** A method of its own, so that an idle worker keeps no task alive. */
        private boolean runNext() {
            Runnable task = firstTask != null ? firstTask : nextTask(this);
            firstTask = null;
            if (task == null) {
                return false;
            }
            synchronized (this) {
                busy = true;
            }
            Thread.interrupted();
            Waits.restoreInterrupt(state >= STOPPING);
            beforeExecute(thread, task);
            try {
                task.run();
            } catch (Throwable thrown) {
                afterExecute(task, thrown);
                throw thrown;
            }
            afterExecute(task, null);
            return true;
        }

        /** Makes an idle worker look at the pool's state and settings again. */
        synchronized void nudge() {
            if (!busy) {
                thread.interrupt();
            }
        }
    }

    private final Object lock = new Object();
    private final BlockingQueue<Runnable> queue;
    private final List<Worker> workers = new ArrayList<>();
    private volatile int state;

    /** The workers that are being started or will still look for work. */
    private volatile int places;

    private volatile int coreSize;
    private volatile int maximumSize;
    private volatile long keepAliveNanos;
    private volatile boolean coreTimesOut;
    private volatile ThreadFactory factory;
    private volatile RejectedExecutionHandler handler;
    private int largestSize;
    private long completedByEnded;

    public ThreadPoolExecutor(
            int coreSize,
            int maximumSize,
            long keepAlive,
            TimeUnit unit,
            BlockingQueue<Runnable> queue) {
        this(coreSize, maximumSize, keepAlive, unit, queue, new AbortPolicy());
    }

    public ThreadPoolExecutor(
            int coreSize,
            int maximumSize,
            long keepAlive,
            TimeUnit unit,
            BlockingQueue<Runnable> queue,
            ThreadFactory factory) {
        this(coreSize, maximumSize, keepAlive, unit, queue, factory, new AbortPolicy());
    }

    public ThreadPoolExecutor(
            int coreSize,
            int maximumSize,
            long keepAlive,
            TimeUnit unit,
            BlockingQueue<Runnable> queue,
            RejectedExecutionHandler handler) {
        this(coreSize, maximumSize, keepAlive, unit, queue, new PoolThreadFactory(), handler);
    }

    public ThreadPoolExecutor(
            int coreSize,
            int maximumSize,
            long keepAlive,
            TimeUnit unit,
            BlockingQueue<Runnable> queue,
            ThreadFactory factory,
            RejectedExecutionHandler handler) {
        checkSizes(coreSize, maximumSize);
        this.coreSize = coreSize;
        this.maximumSize = maximumSize;
        this.keepAliveNanos = checkKeepAlive(unit.toNanos(keepAlive), false);
        this.queue = Objects.requireNonNull(queue);
        this.factory = Objects.requireNonNull(factory);
        this.handler = Objects.requireNonNull(handler);
    }

    private static void checkSizes(int core, int maximum) {
        if (core < 0 || maximum <= 0 || maximum < core) {
            throw new IllegalArgumentException();
        }
    }

    private static long checkKeepAlive(long nanos, boolean forCoreThreads) {
        if (nanos < 0) {
            throw new IllegalArgumentException();
        }
        if (nanos == 0 && forCoreThreads) {
            throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
        }
        return nanos;
    }

    @Override
    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        if (places < coreSize && addWorker(task, coreSize)) {
            return;
        }
        if (state == RUNNING && queue.offer(task)) {
            if (state != RUNNING && withdraw(task)) {
                reject(task);
            } else if (places == 0) {
                ensureWorker(1);
            }
        } else if (!addWorker(task, maximumSize)) {
            reject(task);
        }
    }

    final void reject(Runnable task) {
        handler.rejectedExecution(task, this);
    }

    /** Starts a worker if there are fewer than this. A queued task depends on it: no denial. */
    final void ensureWorker(int wanted) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            addWorker(null, wanted);
        } finally {
            VM.swapRegion(region);
        }
    }

    private boolean addWorker(Runnable firstTask, int limit) {
        synchronized (lock) {
            boolean needed =
                    state == RUNNING || state == DRAINING && firstTask == null && !queue.isEmpty();
            if (!needed || places >= limit) {
                return false;
            }
            places++;
        }
        boolean started = false;
        try {
            started = startWorker(firstTask);
            return started;
        } finally {
            if (!started) {
                synchronized (lock) {
                    places--;
                }
                tryTerminate();
            }
        }
    }

    private boolean startWorker(Runnable firstTask) {
        Worker worker = new Worker();
        worker.firstTask = firstTask;
        worker.thread = factory.newThread(worker);
        if (worker.thread == null) {
            return false;
        }
        synchronized (lock) {
            workers.add(worker);
            try {
                worker.thread.start();
            } catch (Throwable failure) {
                workers.remove(worker);
                throw failure;
            }
            largestSize = Math.max(largestSize, workers.size());
        }
        return true;
    }

    /** Null when the worker is to end. */
    private Runnable nextTask(Worker worker) {
        boolean timedOut = false;
        while (true) {
            if ((timedOut || state != RUNNING || places > maximumSize)
                    && tryRetire(worker, timedOut)) {
                return null;
            }
            try {
                Runnable task = coreTimesOut || places > coreSize
                        ? queue.poll(keepAliveNanos, TimeUnit.NANOSECONDS)
                        : queue.take();
                if (task != null) {
                    return task;
                }
                timedOut = true;
            } catch (InterruptedException nudged) {
                timedOut = false;
            }
        }
    }

    private boolean tryRetire(Worker worker, boolean timedOut) {
        synchronized (lock) {
            boolean noWork = queue.isEmpty();
            boolean surplus =
                    places > maximumSize || timedOut && (coreTimesOut || places > coreSize);
            worker.retired = state >= STOPPING
                    || state == DRAINING && noWork
                    || surplus && (places > 1 || noWork);
            places -= worker.retired ? 1 : 0;
            return worker.retired;
        }
    }

    private void workerEnded(Worker worker, boolean failed) {
        synchronized (lock) {
            places -= worker.retired ? 0 : 1;
            completedByEnded += worker.completed;
            workers.remove(worker);
        }
        Thread.interrupted();
        tryTerminate();
        // A task may have been queued just as this worker decided to go.
        int least = Math.max(coreTimesOut ? 0 : coreSize, queue.isEmpty() ? 0 : 1);
        ensureWorker(failed ? maximumSize : least);
    }

    private void nudgeWorkers() {
        synchronized (lock) {
            for (int i = 0; i < workers.size(); i++) {
                workers.get(i).nudge();
            }
        }
    }

    /** Called after everything that may have removed the last task or the last worker. */
    final void tryTerminate() {
        synchronized (lock) {
            if (!(state == STOPPING || state == DRAINING && queue.isEmpty())) {
                return;
            }
            if (places > 0 || !workers.isEmpty()) {
                nudgeWorkers();
                return;
            }
            state = EMPTY;
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            terminated();
        } finally {
            VM.swapRegion(region);
            synchronized (lock) {
                state = TERMINATED;
                lock.notifyAll();
            }
        }
    }

    @Override
    public void shutdown() {
        synchronized (lock) {
            state = Math.max(state, DRAINING);
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            dropUnwantedTasks();
        } finally {
            VM.swapRegion(region);
        }
        tryTerminate();
    }

    /** Lets a subclass take out of the queue what should not run after shutdown. */
    void dropUnwantedTasks() {}

    /** The queued tasks only change hands, so this is never denied. */
    @Override
    public List<Runnable> shutdownNow() {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            List<Runnable> unstarted = new ArrayList<>();
            synchronized (lock) {
                state = Math.max(state, STOPPING);
                for (Worker worker : workers) {
                    worker.thread.interrupt();
                }
                queue.drainTo(unstarted);
                // A delay queue gives up only what is due.
                for (Runnable task : queue.toArray(new Runnable[0])) {
                    if (queue.remove(task)) {
                        unstarted.add(task);
                    }
                }
            }
            tryTerminate();
            return unstarted;
        } finally {
            VM.swapRegion(region);
        }
    }

    @Override
    public boolean isShutdown() {
        return state != RUNNING;
    }

    final boolean isStopped() {
        return state >= STOPPING;
    }

    public boolean isTerminating() {
        return state != RUNNING && state != TERMINATED;
    }

    @Override
    public boolean isTerminated() {
        return state == TERMINATED;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        long left = Waits.limit(timeout, unit);
        synchronized (lock) {
            while (state != TERMINATED && left > 0) {
                left = Waits.await(lock, left);
            }
            return state == TERMINATED;
        }
    }

    protected void beforeExecute(Thread thread, Runnable task) {}

    protected void afterExecute(Runnable task, Throwable thrown) {}

    protected void terminated() {}

    public BlockingQueue<Runnable> getQueue() {
        return queue;
    }

    public boolean remove(Runnable task) {
        return withdraw(task);
    }

    private boolean withdraw(Runnable task) {
        boolean removed = queue.remove(task);
        tryTerminate();
        return removed;
    }

    public void purge() {
        queue.removeIf(task -> task instanceof Future<?> future && future.isCancelled());
        tryTerminate();
    }

    public boolean prestartCoreThread() {
        return addWorker(null, coreSize);
    }

    public int prestartAllCoreThreads() {
        int started = 0;
        while (addWorker(null, coreSize)) {
            started++;
        }
        return started;
    }

    public int getCorePoolSize() {
        return coreSize;
    }

    public void setCorePoolSize(int size) {
        checkSizes(size, maximumSize);
        int missing = Math.min(size - coreSize, queue.size());
        coreSize = size;
        nudgeWorkers();
        for (int i = 0; i < missing; i++) {
            ensureWorker(size);
        }
    }

    public int getMaximumPoolSize() {
        return maximumSize;
    }

    public void setMaximumPoolSize(int size) {
        checkSizes(coreSize, size);
        maximumSize = size;
        nudgeWorkers();
    }

    public long getKeepAliveTime(TimeUnit unit) {
        return unit.convert(keepAliveNanos, TimeUnit.NANOSECONDS);
    }

    public void setKeepAliveTime(long time, TimeUnit unit) {
        keepAliveNanos = checkKeepAlive(unit.toNanos(time), coreTimesOut);
        nudgeWorkers();
    }

    public boolean allowsCoreThreadTimeOut() {
        return coreTimesOut;
    }

    public void allowCoreThreadTimeOut(boolean allow) {
        checkKeepAlive(keepAliveNanos, allow);
        coreTimesOut = allow;
        nudgeWorkers();
    }

    public ThreadFactory getThreadFactory() {
        return factory;
    }

    public void setThreadFactory(ThreadFactory factory) {
        this.factory = Objects.requireNonNull(factory);
    }

    public RejectedExecutionHandler getRejectedExecutionHandler() {
        return handler;
    }

    public void setRejectedExecutionHandler(RejectedExecutionHandler handler) {
        this.handler = Objects.requireNonNull(handler);
    }

    public int getPoolSize() {
        synchronized (lock) {
            return workers.size();
        }
    }

    public int getLargestPoolSize() {
        synchronized (lock) {
            return largestSize;
        }
    }

    public int getActiveCount() {
        synchronized (lock) {
            int active = 0;
            for (int i = 0; i < workers.size(); i++) {
                active += workers.get(i).busy ? 1 : 0;
            }
            return active;
        }
    }

    public long getCompletedTaskCount() {
        synchronized (lock) {
            long completed = completedByEnded;
            for (int i = 0; i < workers.size(); i++) {
                completed += workers.get(i).completed;
            }
            return completed;
        }
    }

    public long getTaskCount() {
        return getCompletedTaskCount() + getActiveCount() + queue.size();
    }

    @Override
    public String toString() {
        String phase = isTerminated() ? "Terminated" : isShutdown() ? "Shutting down" : "Running";
        return super.toString() + "[" + phase + ", pool size = " + getPoolSize()
                + ", active threads = " + getActiveCount() + ", queued tasks = " + queue.size()
                + ", completed tasks = " + getCompletedTaskCount() + "]";
    }
}
