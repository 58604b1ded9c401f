package javax.realtime;

import takt.internal.Areas;
import takt.internal.Scheduling;

/**
 * A handler's fire count, and the deadlines of its firings. It has a thread from the firing that
 * finds it idle until the count is back at zero. Methods that do not take Releases.LOCK need it.
 */
final class HandlerReleases extends Alarm {
    /** What {@link #begin} returns in place of a time to wait for. */
    static final long BEGUN = Long.MIN_VALUE;

    private final AsyncEventHandler handler;

    private boolean hasThread;
    private int fireCount;

    /** Release times of the newest firings: of all, if the handler always had a use for them. */
    private final Instants times = new Instants();

    /** How many of those, from the oldest on, have missed their deadlines. */
    private int missed;

    private long lastAccepted = Long.MIN_VALUE;

    // The call under way. Its deadline is Releases.NEVER between calls, and once it is missed.
    private long release;
    private long deadline = Releases.NEVER;
    private boolean inJob;

    HandlerReleases(AsyncEventHandler handler) {
        this.handler = handler;
    }

    /** Counts firings. False if one came too soon, and the handler wants an exception for it. */
    boolean arrive(long firings) {
        ReleaseParameters parameters = handler.settings.release;
        boolean accepted = true;
        if (parameters instanceof SporadicParameters
                || Releases.deadlineOf(parameters, 0) != Releases.NEVER) {
            long now = System.nanoTime();
            for (long i = 0; i < firings; i++) {
                accepted &= arriveAt(now, parameters);
            }
            watchDeadline();
        } else {
            fireCount = (int) Math.min(fireCount + firings, Integer.MAX_VALUE);
        }
        if (fireCount > 0 && !hasThread) {
            HandlerThread thread = handler.settings.takeThread();
            hasThread = true;
            long first = times.size() == fireCount ? times.get(0) : System.nanoTime();
            thread.runHandler(handler, Releases.deadlineOf(parameters, first));
        }
        return accepted;
    }

    private boolean arriveAt(long now, ReleaseParameters parameters) {
        long time = now;
        if (parameters instanceof SporadicParameters sporadic
                && now < lastAccepted + sporadic.spacingNanos()) {
            String behavior = sporadic.behavior;
            if (behavior == SporadicParameters.mitViolationReplace) {
                replaceLast(now, parameters);
            }
            if (behavior != SporadicParameters.mitViolationSave) {
                return behavior != SporadicParameters.mitViolationExcept;
            }
            time = lastAccepted + sporadic.spacingNanos();
        }
        times.add(time);
        lastAccepted = time;
        fireCount++;
        return true;
    }

    /** The last firing's deadline counts from this one, unless it has ended or missed it. */
    private void replaceLast(long now, ReleaseParameters parameters) {
        int last = times.size() - 1;
        if (last >= missed) {
            times.set(last, Math.max(now, times.get(last)));
        } else if (last < 0 && deadline != Releases.NEVER) {
            deadline = Releases.deadlineOf(parameters, now);
        }
    }

    /** Returns the count as it was. It does not go below zero. */
    int changeCount(int change) {
        boolean trusted = Areas.swapTrusted(true);
        int before;
        boolean accepted = true;
        try {
            synchronized (Releases.LOCK) {
                before = fireCount;
                if (change > 0) {
                    accepted = arrive(change);
                } else {
                    dropOldest(Math.min(-change, fireCount));
                    watchDeadline();
                }
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
        if (!accepted) {
            throw tooSoon();
        }
        return before;
    }

    static MITViolationException tooSoon() {
        return new MITViolationException("fired before the minimum interarrival time had passed");
    }

    private void dropOldest(int count) {
        fireCount -= count;
        int dropped = Math.max(0, times.size() - fireCount);
        times.dropOldest(dropped);
        missed = Math.max(0, missed - dropped);
    }

    /**
     * Takes one firing off for the calling thread, or returns when the next one is due. With
     * Releases.NEVER the count is zero, and the handler has given up the thread.
     */
    long begin(CostWatch cost) {
        if (fireCount == 0) {
            hasThread = false;
            return Releases.NEVER;
        }
        long now = System.nanoTime();
        boolean timed = times.size() == fireCount;
        release = timed ? times.get(0) : now;
        if (release > now) {
            return release;
        }
        ReleaseParameters parameters = handler.settings.release;
        long due = Releases.deadlineOf(parameters, release);
        deadline = timed && missed > 0 ? Releases.NEVER : due;
        dropOldest(1);
        watchDeadline();
        inJob = due != Releases.NEVER;
        Releases.beginJob(release, due);
        cost.start(parameters);
        return BEGUN;
    }

    /** The call that {@link #begin} allowed has ended. */
    void end(CostWatch cost) {
        if (inJob) {
            Scheduling.endJob(release);
            ring(System.nanoTime());
            deadline = Releases.NEVER;
            watchDeadline();
        }
        cost.stop();
    }

    private long nextQueuedDeadline() {
        return missed == times.size()
                ? Releases.NEVER
                : Releases.deadlineOf(handler.settings.release, times.get(missed));
    }

    private AsyncEventHandler missHandler() {
        ReleaseParameters parameters = handler.settings.release;
        return parameters == null ? null : parameters.missHandler;
    }

    private void watchDeadline() {
        setAlarm(missHandler() == null ? Releases.NEVER : Math.min(deadline, nextQueuedDeadline()));
    }

    @Override
    void ring(long now) {
        int misses = 0;
        if (deadline <= now) {
            deadline = Releases.NEVER;
            misses++;
        }
        for (; nextQueuedDeadline() <= now; missed++) {
            misses++;
        }
        watchDeadline();
        AsyncEventHandler missHandler = missHandler();
        if (misses > 0 && missHandler != null) {
            missHandler.releases.arrive(misses);
        }
    }
}
