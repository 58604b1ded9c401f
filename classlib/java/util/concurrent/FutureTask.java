package java.util.concurrent;

import java.util.Objects;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/** A task that can be run once, cancelled, and waited for. */
public class FutureTask<V> implements RunnableFuture<V> {
    private static final int OPEN = 0;
    private static final int SUCCEEDED = 1;
    private static final int FAILED = 2;
    private static final int CANCELLED = 3;

    private final Object lock = new Object();
    private volatile int state;
    private Callable<V> callable;
    private V value;
    private Throwable failure;

    /** Guarded by the lock, so the interrupt of a cancellation cannot land after run returns. */
    private Thread runner;

    public FutureTask(Callable<V> callable) {
        this.callable = Objects.requireNonNull(callable);
    }

    public FutureTask(Runnable task, V result) {
        callable = Executors.callable(task, result);
    }

    @Override
    public void run() {
        runOnce(true);
    }

    protected boolean runAndReset() {
        return runOnce(false) && state == OPEN;
    }

    /** Returns whether the task ran and returned. */
    private boolean runOnce(boolean keepResult) {
        Callable<V> task;
        synchronized (lock) {
            if (state != OPEN || runner != null) {
                return false;
            }
            runner = Thread.currentThread();
            task = callable;
        }
        try {
            V result;
            try {
                result = task.call();
            } catch (Throwable thrown) {
                Outcomes.passDenial(thrown);
                setException(thrown);
                return false;
            }
            if (keepResult) {
                set(result);
            }
            return true;
        } finally {
            synchronized (lock) {
                runner = null;
            }
        }
    }

    protected void set(V result) {
        finish(SUCCEEDED, result, null, false);
    }

    protected void setException(Throwable thrown) {
        finish(FAILED, null, thrown, false);
    }

    @Override
    public boolean cancel(boolean interrupt) {
        return finish(CANCELLED, null, null, interrupt);
    }

    /** The end cannot be taken back, so what {@link #done} does about it is never denied. */
    private boolean finish(int outcome, V result, Throwable thrown, boolean interrupt) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            synchronized (lock) {
                if (state != OPEN) {
                    return false;
                }
                value = result;
                failure = thrown;
                callable = null;
                state = outcome;
                lock.notifyAll();
                if (interrupt && runner != null) {
                    runner.interrupt();
                }
            }
            done();
            return true;
        } finally {
            VM.swapRegion(region);
        }
    }

    protected void done() {}

    @Override
    public boolean isCancelled() {
        return state == CANCELLED;
    }

    @Override
    public boolean isDone() {
        return state != OPEN;
    }

    @Override
    public V get() throws InterruptedException, ExecutionException {
        awaitWithin(Threads.FOREVER);
        return outcome();
    }

    @Override
    public V get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        if (!awaitWithin(Waits.limit(timeout, unit))) {
            throw Outcomes.timeout();
        }
        return outcome();
    }

    private boolean awaitWithin(long nanos) throws InterruptedException {
        if (state != OPEN) {
            return true;
        }
        Waits.checkInterrupt();
        synchronized (lock) {
            long left = nanos;
            while (state == OPEN && left > 0) {
                left = Waits.await(lock, left);
            }
            return state != OPEN;
        }
    }

    private V outcome() throws ExecutionException {
        if (state == CANCELLED) {
            throw new CancellationException();
        }
        if (state == FAILED) {
            throw Outcomes.failure(failure);
        }
        return value;
    }

    @Override
    public String toString() {
        return super.toString() + switch (state) {
            case SUCCEEDED -> "[Completed normally]";
            case FAILED -> "[Completed exceptionally: " + failure + "]";
            case CANCELLED -> "[Cancelled]";
            default -> "[Not completed, task = " + callable + "]";
        };
    }
}
