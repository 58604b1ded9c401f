package takt;

import java.util.Arrays;
import java.util.Objects;

/**
 * Holds the processor's utilisation at or below a set point by stretching the periods of elastic
 * threads, and restores them when there is room (Robertz, section 4.2, with Buttazzo's elastic
 * model). The collector sets its own deadlines, so its share counts as rigid.
 *
 * <p>It is a daemon of the highest priority, and must be started like any thread.
 */
public final class FeedbackScheduler extends PeriodicThread {
    private final double setPoint;
    private volatile PeriodicThread[] threads = {this};
    private volatile double utilization;
    private volatile double collectorShare;
    private long workAtLastJob = Memory.workNanos();
    private long timeOfLastJob = System.nanoTime();

    /** A set point of 1 is one whole processor. */
    public FeedbackScheduler(long periodNanos, double setPoint) {
        super("feedback scheduler", periodNanos);
        if (setPoint <= 0 || !Double.isFinite(setPoint)) {
            throw new IllegalArgumentException("set point out of range: " + setPoint);
        }
        this.setPoint = setPoint;
        setDaemon(true);
        setPriority(MAX_PRIORITY);
    }

    /** Counts a thread's load while it is alive. Rigid threads should be added too. */
    public synchronized void add(PeriodicThread thread) {
        Objects.requireNonNull(thread, "thread");
        PeriodicThread[] kept = new PeriodicThread[threads.length + 1];
        int count = 0;
        for (PeriodicThread other : threads) {
            if (other != thread && other.getState() != State.TERMINATED) {
                kept[count++] = other;
            }
        }
        kept[count++] = thread;
        threads = Arrays.copyOf(kept, count);
    }

    /** The load expected with the periods last chosen. Above the set point, stretching ran out. */
    public double utilization() {
        return utilization;
    }

    /** The collector's part of {@link #utilization}. */
    public double collectorShare() {
        return collectorShare;
    }

    @Override
    protected void job() {
        PeriodicThread[] all = threads;
        collectorShare = estimateCollectorShare();
        double force = forceToFit(all, setPoint - collectorShare);
        for (PeriodicThread thread : all) {
            thread.stretch(force);
        }
        utilization = collectorShare + loadUnder(force, all);
    }

    /** A schedule without deadlines forecasts nothing, so its recent past has to serve. */
    private double estimateCollectorShare() {
        long work = Memory.workNanos();
        long now = System.nanoTime();
        double measured = (double) (work - workAtLastJob) / Math.max(1, now - timeOfLastJob);
        workAtLastJob = work;
        timeOfLastJob = now;
        long cycle = Memory.cycleNanos();
        return cycle > 0
                ? (double) Memory.expectedWorkNanos() / cycle
                : collectorShare + (measured - collectorShare) / 4;
    }

    /** Each round shares the excess out. Only if a thread reaches its limit is there any left. */
    private static double forceToFit(PeriodicThread[] all, double room) {
        double force = 0;
        for (int round = 0; round < all.length; round++) {
            double excess = loadUnder(force, all) - room;
            double elasticity = 0;
            for (PeriodicThread thread : all) {
                elasticity += thread.isAlive() ? thread.elasticityUnder(force) : 0;
            }
            if (excess <= 0 || elasticity == 0) {
                break;
            }
            force += excess / elasticity;
        }
        return force;
    }

    private static double loadUnder(double force, PeriodicThread[] all) {
        double load = 0;
        for (PeriodicThread thread : all) {
            if (thread.isAlive()) {
                load += (double) thread.executionNanos() / thread.periodUnder(force);
            }
        }
        return load;
    }
}
