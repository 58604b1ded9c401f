package java.util.concurrent;

import java.util.concurrent.atomic.AtomicInteger;

/** Makes ordinary threads named pool-N-thread-M. */
final class PoolThreadFactory implements ThreadFactory {
    private static final AtomicInteger POOLS = new AtomicInteger();

    private final ThreadGroup group = Thread.currentThread().getThreadGroup();
    private final int pool = POOLS.incrementAndGet();
    private int threads;

    @Override
    public synchronized Thread newThread(Runnable task) {
        Thread thread = new Thread(group, task, "pool-" + pool + "-thread-" + (threads + 1));
        threads++;
        thread.setDaemon(false);
        thread.setPriority(Thread.NORM_PRIORITY);
        return thread;
    }
}
