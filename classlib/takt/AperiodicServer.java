package takt;

import java.util.Objects;
import takt.internal.Servers;

/**
 * Runs jobs that may arrive at any time, in the order of their arrival, at one priority and for at
 * most a capacity in each period. So no flood of jobs can make a periodic thread late. All times
 * are in nanoseconds, and any thread may call any method.
 *
 * <p>A server lasts as long as its application, so make few and keep them. Its thread is a daemon.
 */
public final class AperiodicServer {
    /** How spent capacity comes back. */
    public enum Kind {
        /** All of it, at each multiple of the period on {@link System#nanoTime}. */
        DEFERRABLE,
        /** What was spent, one period after the server began to want it. */
        SPORADIC
    }

    private static final int HIGHEST_PRIORITY = 38;
    private static final long LEAST_CAPACITY = 1000;
    private static final long LONGEST_PERIOD = 1_000_000_000_000L;

    private static final Object COLLECTOR_LOCK = new Object();
    private static AperiodicServer collector;

    private final long server;
    private final JobQueue queue;
    private volatile boolean canRun;

    /**
     * @param name for its thread, and for the trace
     * @param priority a Java priority; 11 to 38 are the real-time ones
     * @param capacityNanos at least 1000, or 0 for a server that lives on shared capacity
     */
    public AperiodicServer(
            String name, Kind kind, int priority, long capacityNanos, long periodNanos) {
        this(name, create(name, kind, priority, capacityNanos, periodNanos));
    }

    private AperiodicServer(String name, long server) {
        this.server = server;
        canRun = capacityNanos() > 0;
        queue = new JobQueue(name, server, Math.max(Thread.MIN_PRIORITY, priority()));
    }

    private static long create(String name, Kind kind, int priority, long capacity, long period) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(kind, "kind");
        if (priority < Thread.MIN_PRIORITY || priority > HIGHEST_PRIORITY) {
            throw new IllegalArgumentException("priority out of range 1 to 38: " + priority);
        }
        if (period < LEAST_CAPACITY || period > LONGEST_PERIOD) {
            throw new IllegalArgumentException(
                    "period out of range 1 us to 1000 s: " + period + " ns");
        }
        if (capacity != 0 && (capacity < LEAST_CAPACITY || capacity > period)) {
            throw new IllegalArgumentException(
                    "capacity must be 0, or from 1 us to the period: " + capacity + " ns");
        }
        return Servers.create(name, kind == Kind.SPORADIC, priority, capacity, period);
    }

    /**
     * The server that runs the collector. Jobs submitted to it stand in one line with collections.
     *
     * @throws IllegalStateException unless the VM runs with {@code --gc-schedule=server}
     */
    public static AperiodicServer ofCollector() {
        synchronized (COLLECTOR_LOCK) {
            if (collector == null) {
                collector = new AperiodicServer("GC server", collectorServer());
            }
            return collector;
        }
    }

    private static long collectorServer() {
        long server = Servers.ofCollector();
        if (server == 0) {
            throw new IllegalStateException("the collector has a server only under"
                    + " --gc-schedule=server");
        }
        return server;
    }

    /**
     * Releases a whole collection on the collector's server, whatever memory is free, and does not
     * wait. Requests share a collection that has not started yet.
     *
     * @throws IllegalStateException unless the VM runs with {@code --gc-schedule=server}
     */
    public static AperiodicJob requestCollection() {
        collectorServer();
        AperiodicJob job = new AperiodicJob(null, 0);
        job.releaseCollection();
        return job;
    }

    /** Queues a job. If it throws, the uncaught-exception handler is told, and the next runs. */
    public AperiodicJob submit(Runnable work) {
        return enqueue(work, 0);
    }

    /** The same, with a time from now after which the job counts as a miss in the statistics. */
    public AperiodicJob submit(Runnable work, long deadlineNanos) {
        return enqueue(work, PeriodicThread.checkTime("deadline", deadlineNanos));
    }

    private AperiodicJob enqueue(Runnable work, long deadline) {
        AperiodicJob job = new AperiodicJob(Objects.requireNonNull(work, "work"), deadline);
        if (!canRun) {
            throw new IllegalStateException("the server has no capacity, and shares none");
        }
        queue.add(job);
        return job;
    }

    /**
     * From now on either server, when it is exhausted, spends what the other has left; and runs in
     * the background if nothing is. Those that either shares with already are included.
     */
    public void shareCapacityWith(AperiodicServer other) {
        if (Objects.requireNonNull(other, "other") == this) {
            throw new IllegalArgumentException("a server cannot share with itself");
        }
        Servers.share(server, other.server);
        canRun = true;
        other.canRun = true;
    }

    public Kind kind() {
        return Servers.figure(server, Servers.IS_SPORADIC) != 0 ? Kind.SPORADIC : Kind.DEFERRABLE;
    }

    /** The collector's server runs just above the priority that this returns. */
    public int priority() {
        return (int) Servers.figure(server, Servers.PRIORITY);
    }

    public long capacityNanos() {
        return Servers.figure(server, Servers.CAPACITY);
    }

    public long periodNanos() {
        return Servers.figure(server, Servers.PERIOD);
    }

    /** What it could spend of its own capacity now. */
    public long capacityLeftNanos() {
        return Servers.figure(server, Servers.CAPACITY_LEFT);
    }
}
