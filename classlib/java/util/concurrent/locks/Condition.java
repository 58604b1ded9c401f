package java.util.concurrent.locks;

import java.util.Date;
import java.util.concurrent.TimeUnit;

/** What wait and notify are to a monitor, for a {@link Lock}. */
public interface Condition {
    void await() throws InterruptedException;

    void awaitUninterruptibly();

    long awaitNanos(long nanos) throws InterruptedException;

    boolean await(long timeout, TimeUnit unit) throws InterruptedException;

    boolean awaitUntil(Date deadline) throws InterruptedException;

    void signal();

    void signalAll();
}
