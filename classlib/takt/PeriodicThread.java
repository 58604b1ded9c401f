package takt;

import takt.internal.Scheduling;

/**
 * A thread that does one {@link #job} in each period. Each release follows from the one before, so
 * delays do not add up; after an overrun the late jobs run back to back. Nothing is allocated
 * between jobs. All times are in nanoseconds, and any thread may call any method.
 *
 * <p>The thread ends after {@link #finish}, when it is interrupted, or when a job throws.
 */
public abstract class PeriodicThread extends Thread {
    /** Some 36 years, so that a few such times can be added to the present. */
    private static final long LONGEST_TIME = Long.MAX_VALUE / 8;

    private volatile long nominalPeriod;
    private volatile long period;
    private volatile long longestPeriod;
    private volatile double elasticity;
    private volatile long deadline; // 0 stands for the period.
    private volatile long bytesPerPeriod;
    private volatile long release;
    private boolean hasFirstRelease;

    private volatile boolean finishing;
    private volatile boolean betweenJobs;

    // Only the thread itself writes these.
    private volatile long jobs;
    private volatile long misses;
    private volatile long worstResponse;
    private volatile long worstExecution;
    private volatile long meanExecution;
    private long declaredBytes;
    private long declaredPeriod;

    protected PeriodicThread(String name, long periodNanos) {
        super(name);
        nominalPeriod = checkTime("period", periodNanos);
        period = periodNanos;
    }

    /** The work of one period. */
    protected abstract void job();

    /** Sets the time from the next release to the one after it, and so on. */
    public final void setPeriod(long nanos) {
        nominalPeriod = checkTime("period", nanos);
        period = nanos;
    }

    /** Sets the time that a job has from its release. Until this is called, it has one period. */
    public final void setDeadline(long nanos) {
        deadline = checkTime("deadline", nanos);
    }

    /** Sets the {@link System#nanoTime} of the first release, which is otherwise the start. */
    public final synchronized void setFirstRelease(long time) {
        long now = System.nanoTime();
        if (time < now - LONGEST_TIME || time > now + LONGEST_TIME) {
            throw new IllegalArgumentException("first release is too far from now: " + time);
        }
        checkUnstarted();
        release = time;
        hasFirstRelease = true;
    }

    /** Promises that no job allocates more than this critically. The collector plans by it. */
    public final void declareAllocation(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("negative size: " + bytes);
        }
        bytesPerPeriod = Math.min(bytes, Memory.heapBytes());
    }

    /**
     * Lets a {@link FeedbackScheduler} stretch the period up to the given one. Threads give up
     * utilisation in proportion to their elasticity; 0, the default, is rigid.
     */
    public final void setElastic(long longestPeriodNanos, double elasticity) {
        if (checkTime("longest period", longestPeriodNanos) < nominalPeriod) {
            throw new IllegalArgumentException(
                    "longest period is shorter than the period: " + longestPeriodNanos);
        }
        if (elasticity < 0 || !Double.isFinite(elasticity)) {
            throw new IllegalArgumentException("elasticity out of range: " + elasticity);
        }
        longestPeriod = longestPeriodNanos;
        this.elasticity = elasticity;
    }

    /** Lets a job that is under way end undisturbed, and starts no other. It does not wait. */
    public final void finish() {
        finishing = true;
        if (betweenJobs) {
            interrupt();
        }
    }

    /** The period in force, which a feedback scheduler may have stretched. */
    public final long periodNanos() {
        return period;
    }

    /** The {@link System#nanoTime} of the current job's release; between jobs, of the next. */
    public final long releaseTime() {
        return release;
    }

    /** Jobs that have ended. */
    public final long jobs() {
        return jobs;
    }

    /** Jobs that ended after their deadline. */
    public final long misses() {
        return misses;
    }

    /** The longest time from a job's release to its end. */
    public final long worstResponseNanos() {
        return worstResponse;
    }

    /** The most processor time that a job has taken. */
    public final long worstExecutionNanos() {
        return worstExecution;
    }

    /** The processor time of recent jobs: a running mean in which the last weighs a quarter. */
    public final long executionNanos() {
        return meanExecution;
    }

    @Override
    public final synchronized void start() {
        checkUnstarted();
        if (!hasFirstRelease) {
            release = System.nanoTime();
        }
        Scheduling.setFirstDeadline(this, dueTime(period));
        super.start();
    }

    @Override
    public final void run() {
        if (currentThread() != this) {
            throw new IllegalThreadStateException("a periodic thread runs only by start()");
        }
        while (true) {
            long length = period;
            long due = dueTime(length);
            renewDeclaration(length);
            if (!awaitRelease(due)) {
                return;
            }
            runJob(due);
            release += length;
        }
    }

    private long dueTime(long length) {
        return release + (deadline != 0 ? deadline : length);
    }

    private void renewDeclaration(long length) {
        long bytes = bytesPerPeriod;
        if (bytes != declaredBytes || length != declaredPeriod) {
            Scheduling.declareAllocation(bytes, length);
            declaredBytes = bytes;
            declaredPeriod = length;
        }
    }

    /** Whenever finish sees betweenJobs, this sees finishing, so no job meets its interrupt. */
    private boolean awaitRelease(long due) {
        betweenJobs = true;
        boolean released = !finishing && Scheduling.awaitRelease(release, due);
        betweenJobs = false;
        return released && !finishing;
    }

    private void runJob(long due) {
        long before = Scheduling.cpuTime();
        job();
        long execution = Scheduling.cpuTime() - before;
        long end = Scheduling.endJob(release);
        worstResponse = Math.max(worstResponse, end - release);
        worstExecution = Math.max(worstExecution, execution);
        meanExecution = jobs == 0 ? execution : meanExecution + (execution - meanExecution) / 4;
        misses += end > due ? 1 : 0;
        jobs++;
    }

    private void checkUnstarted() {
        if (getState() != State.NEW) {
            throw new IllegalThreadStateException(getName() + " has already started");
        }
    }

    static long checkTime(String what, long nanos) {
        if (nanos <= 0 || nanos > LONGEST_TIME) {
            throw new IllegalArgumentException(what + " out of range: " + nanos + " ns");
        }
        return nanos;
    }

    // The elastic model: under a force, a thread's utilisation shrinks like a spring.

    /** The period that this force stretches the thread to. */
    final long periodUnder(double force) {
        long nominal = nominalPeriod;
        long longest = Math.max(nominal, longestPeriod);
        double execution = meanExecution;
        if (force == 0 || elasticity == 0 || execution == 0) {
            return nominal;
        }
        double share = execution / nominal - force * elasticity;
        return share > execution / longest ? Math.round(execution / share) : longest;
    }

    /** How much utilisation it gives up for each further unit of force. */
    final double elasticityUnder(double force) {
        return meanExecution > 0 && periodUnder(force) < longestPeriod ? elasticity : 0;
    }

    final void stretch(double force) {
        period = periodUnder(force);
    }
}
