package java.util.concurrent;

/** Decides what becomes of a task that a thread pool cannot take. */
public interface RejectedExecutionHandler {
    void rejectedExecution(Runnable task, ThreadPoolExecutor executor);
}
