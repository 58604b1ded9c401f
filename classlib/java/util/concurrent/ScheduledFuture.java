package java.util.concurrent;

/** The result of a task that is due at some time. */
public interface ScheduledFuture<V> extends Delayed, Future<V> {}
