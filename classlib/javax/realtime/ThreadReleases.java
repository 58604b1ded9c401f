package javax.realtime;

import takt.internal.Areas;
import takt.internal.Realtime;
import takt.internal.Scheduling;
import takt.internal.Waits;

/**
 * The releases of a real-time thread: many if it is periodic, and otherwise one.
 *
 * <p>The thread sleeps until its own release, as takt.PeriodicThread does, and reports its jobs in
 * the same way. Counted releases and misses follow from the time, so the alarm is set only where a
 * miss has a handler. A release becomes the current one as soon as the thread waits for it, since
 * its deadline may pass before the thread gets to run.
 *
 * <p>Methods that do not take Releases.LOCK need it.
 */
final class ThreadReleases extends Alarm {
    private static final int INACTIVE = 0;
    private static final int STARTING = 1;
    private static final int WORKING = 2;
    private static final int WAITING = 3;
    private static final int PARKED = 4;

    private final RealtimeRole role;
    private final Signal rescheduled = new Signal();

    private int state = INACTIVE;
    private ReleaseParameters parameters;
    private volatile boolean periodic;
    private long period;

    private long release;
    private long deadline;

    /** The oldest release after the current one. It is counted once its time has come. */
    private long nextRelease;

    /** How many releases, from the current one on, have no deadline left to miss. */
    private long settled;

    private long missCount;
    private boolean lastReturn = true;
    private boolean descheduled;

    /** Whether the VM has been told of a job that has not ended. */
    private boolean inJob;

    ThreadReleases(RealtimeRole role) {
        this.role = role;
    }

    /** The thread is about to be started. */
    void start(ReleaseParameters given) {
        state = STARTING;
        adopt(given);
        long now = System.nanoTime();
        nextRelease = periodic ? ((PeriodicParameters) given).firstRelease(now) : now;
        advance();
        if (deadline != Releases.NEVER) {
            Scheduling.setFirstDeadline(role.thread, deadline);
        }
    }

    private void adopt(ReleaseParameters given) {
        parameters = given;
        periodic = given instanceof PeriodicParameters;
        period = periodic ? given.spacingNanos() : period;
    }

    /** A thread that becomes periodic is in its first release, unless that lies in the future. */
    void parametersChanged(ReleaseParameters given) {
        if (state == INACTIVE) {
            return;
        }
        long now = System.nanoTime();
        judge(now);
        boolean becomesPeriodic = !periodic && given instanceof PeriodicParameters;
        adopt(given);
        if (becomesPeriodic && (state == WORKING || state == STARTING)) {
            nextRelease = ((PeriodicParameters) given).firstRelease(now);
            settled = 1;
            if (nextRelease == now) {
                boolean own = role.thread == Thread.currentThread();
                if (own) {
                    endRelease();
                }
                advance();
                if (own) {
                    beginRelease();
                }
            }
        }
        watchDeadline();
    }

    /** Makes the next release the current one. */
    private void advance() {
        release = nextRelease;
        deadline = Releases.deadlineOf(parameters, release);
        nextRelease = release + period;
        settled = Math.max(0, settled - 1);
        watchDeadline();
    }

    /** Undoes {@link #advance}, for a release that the thread no longer waits for. */
    private void retreat() {
        nextRelease = release;
        settled++;
    }

    /** The first period boundary after an instant; Releases.NEVER if there are no periods. */
    long boundaryAfter(long now) {
        if (!periodic) {
            return Releases.NEVER;
        }
        long passed = now < nextRelease ? 0 : (now - nextRelease) / period + 1;
        return nextRelease + passed * period;
    }

    private long nextDeadline() {
        if (state == INACTIVE || state == PARKED || (settled > 0 && !periodic)) {
            return Releases.NEVER;
        }
        return settled == 0
                ? deadline
                : Releases.deadlineOf(parameters, nextRelease + (settled - 1) * period);
    }

    private void watchDeadline() {
        boolean handled = parameters != null && parameters.missHandler != null;
        setAlarm(handled ? nextDeadline() : Releases.NEVER);
    }

    /** Acts on the deadlines that have passed. */
    private void judge(long now) {
        long misses = 0;
        for (long due = nextDeadline(); due <= now; due = nextDeadline()) {
            long more = settled == 0 ? 1 : (now - due) / period + 1;
            settled += more;
            misses += more;
        }
        if (misses == 0) {
            return;
        }
        watchDeadline();
        missCount += misses;
        AsyncEventHandler handler = parameters == null ? null : parameters.missHandler;
        if (handler != null) {
            long firings = missCount;
            missCount = 0;
            descheduled = periodic;
            handler.releases.arrive(firings);
        }
    }

    @Override
    void ring(long now) {
        judge(now);
    }

    private void beginRelease() {
        state = WORKING;
        inJob = deadline != Releases.NEVER;
        if (periodic) {
            Scheduling.declareAllocation(0, period);
        }
        Releases.beginJob(release, deadline);
        role.cost.start(parameters);
    }

    private void endJob() {
        if (inJob) {
            inJob = false;
            Scheduling.endJob(release);
        }
    }

    private void endRelease() {
        endJob();
        role.cost.stop();
    }

    /** The thread has finished. */
    void finish() {
        if (state == WORKING) {
            judge(System.nanoTime());
            endRelease();
        }
        state = INACTIVE;
        watchDeadline();
    }

    void checkPeriodic() {
        if (!periodic) {
            throw new IllegalThreadStateException("the thread has no PeriodicParameters");
        }
    }

    /** The first half of waitForNextPeriod. False if there is a miss to report, and no wait. */
    boolean leaveRelease() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                return moveOn(System.nanoTime());
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    private boolean moveOn(long now) {
        endJob();
        judge(now);
        if (missCount > 0) {
            missCount--;
            if (!lastReturn && nextRelease <= now) {
                endRelease();
                advance();
                beginRelease();
            }
            lastReturn = false;
            return false;
        }
        endRelease();
        lastReturn = true;
        state = descheduled ? PARKED : WAITING;
        if (descheduled) {
            watchDeadline();
        } else {
            advance();
        }
        return true;
    }

    /** False if an interrupt ended the wait. One that may not end it is kept for later. */
    boolean awaitRelease(boolean interruptible) {
        boolean trusted = Areas.swapTrusted(true);
        boolean interrupted = false;
        try {
            while (true) {
                int seen = rescheduled.version();
                long time;
                long due;
                synchronized (Releases.LOCK) {
                    if (state != PARKED && release <= System.nanoTime()) {
                        beginRelease();
                        return true;
                    }
                    if (interrupted && interruptible) {
                        giveUpWaiting();
                        return false;
                    }
                    time = state == PARKED ? Releases.NEVER : release;
                    due = deadline;
                }
                if (!sleep(time, due, seen)) {
                    interrupted |= Thread.interrupted();
                }
            }
        } finally {
            Waits.restoreInterrupt(interrupted);
            Areas.swapTrusted(trusted);
        }
    }

    private boolean sleep(long time, long due, int seen) {
        if (time != Releases.NEVER) {
            return Scheduling.awaitRelease(time, due);
        }
        Scheduling.setDeadline(Scheduling.NO_DEADLINE);
        return rescheduled.await(seen);
    }

    private void giveUpWaiting() {
        if (state == PARKED) {
            dropCountedReleases();
        } else {
            retreat();
        }
        state = WORKING;
        Scheduling.setDeadline(Scheduling.NO_DEADLINE);
        watchDeadline();
    }

    private void dropCountedReleases() {
        long now = System.nanoTime();
        nextRelease = periodic ? boundaryAfter(now) : now;
        settled = 1;
    }

    void setDescheduled(boolean wanted) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                if (state == PARKED && !wanted) {
                    dropCountedReleases();
                    state = WAITING;
                    advance();
                    Realtime.setDeadline(role.thread, deadline);
                    rescheduled.raise();
                } else if (state == WAITING && wanted && System.nanoTime() < release) {
                    retreat();
                    state = PARKED;
                    watchDeadline();
                }
                descheduled = wanted && periodic && state != INACTIVE;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }
}
