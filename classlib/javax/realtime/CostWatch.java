package javax.realtime;

import takt.internal.Realtime;

/**
 * Holds a thread to the cost of its release, if that has an overrun handler. The thread cannot have
 * used up what is left before as much time has passed, so the alarm is set that far ahead each
 * time. All of it needs Releases.LOCK.
 */
final class CostWatch extends Alarm {
    /** How often a thread is looked at that stands still with next to nothing left. */
    private static final long SHORTEST_LOOK = 20_000;

    private static final long IDLE_LOOK = 1_000_000;

    private final RealtimeRole role;

    /** Null while no release is watched. */
    private ReleaseParameters watched;

    private long cpuAtRelease;
    private long cpuAtLook;
    private boolean suspended;

    CostWatch(RealtimeRole role) {
        this.role = role;
    }

    private static boolean isLimited(ReleaseParameters parameters) {
        return parameters != null && parameters.costNanos != 0 && parameters.overrunHandler != null;
    }

    /** The thread calls this as a release begins. */
    void start(ReleaseParameters parameters) {
        if (isLimited(parameters)) {
            watched = parameters;
            renew(System.nanoTime());
        }
    }

    private void renew(long from) {
        cpuAtRelease = Realtime.cpuTime(role.thread);
        cpuAtLook = cpuAtRelease;
        setAlarm(from + watched.costNanos);
    }

    /** The thread calls this as a release ends. An overrun that no look has seen still counts. */
    void stop() {
        if (isLimited(watched)
                && Realtime.cpuTime(role.thread) - cpuAtRelease > watched.costNanos) {
            watched.overrunHandler.releases.arrive(1);
        }
        watched = null;
        setAlarm(Releases.NEVER);
        if (suspended) {
            suspended = false;
            Realtime.suspend(role.thread, 0);
        }
    }

    @Override
    void ring(long now) {
        AsyncEventHandler handler = watched.overrunHandler;
        if (handler == null || watched.costNanos == 0) {
            return;
        }
        long cpu = Realtime.cpuTime(role.thread);
        long left = watched.costNanos - (cpu - cpuAtRelease);
        if (left >= 0) {
            setAlarm(now + Math.max(left, cpu == cpuAtLook ? IDLE_LOOK : SHORTEST_LOOK));
            cpuAtLook = cpu;
            return;
        }
        long nextRelease = role.releases.boundaryAfter(now);
        if (nextRelease == Releases.NEVER) {
            watched = null;
        } else {
            suspended = true;
            Realtime.suspend(role.thread, nextRelease);
            renew(nextRelease);
        }
        handler.releases.arrive(1);
    }
}
