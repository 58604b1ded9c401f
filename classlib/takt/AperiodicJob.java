package takt;

import takt.internal.Scheduling;
import takt.internal.Servers;

/** One request to an {@link AperiodicServer}: a piece of the program's work, or a collection. */
public final class AperiodicJob {
    private final long relativeDeadline; // 0 stands for none.
    private Runnable work;
    private long release;
    private volatile long end = Servers.NEVER;
    private volatile Throwable failure;

    /** In place of work. */
    private RequestedCollection collection;

    /** The job behind it, under the lock of its server's queue. */
    AperiodicJob next;

    AperiodicJob(Runnable work, long relativeDeadline) {
        this.work = work;
        this.relativeDeadline = relativeDeadline;
    }

    /** The {@link System#nanoTime} at which it was submitted. */
    public long releaseTime() {
        return release;
    }

    public boolean isDone() {
        return end() != Servers.NEVER;
    }

    /** Waits until it is done, and returns the nanoseconds from its release to its end. */
    public long awaitResponse() throws InterruptedException {
        if (collection != null) {
            collection.await();
        }
        synchronized (this) {
            while (!isDone()) {
                wait();
            }
        }
        return end() - release;
    }

    private long end() {
        return collection != null ? collection.end() : end;
    }

    /** What the work threw, or null. */
    public Throwable failure() {
        return failure;
    }

    void release() {
        release = System.nanoTime();
    }

    void releaseCollection() {
        release();
        collection = RequestedCollection.request();
    }

    /** On the server's thread. */
    void run() {
        Scheduling.setDeadline(
                relativeDeadline != 0 ? release + relativeDeadline : Scheduling.NO_DEADLINE);
        try {
            work.run();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        end = Scheduling.endJob(release);
        work = null;
        synchronized (this) {
            notifyAll();
        }
    }
}
