package java.util.concurrent;

/** Runs tasks, in some thread and at some time. */
public interface Executor {
    void execute(Runnable task);
}
