package javax.realtime;

import takt.internal.Scheduling;

/**
 * The one lock of the release machinery: alarms, periodic state, fire counts and interruption.
 *
 * <p>That machinery links objects of all areas, so whoever takes the lock is trusted meanwhile (see
 * Areas.swapTrusted), and each link is cut before its target's scope can be emptied. No code of the
 * program runs under the lock, and as a monitor it passes on priority.
 */
final class Releases {
    static final Object LOCK = new Object();

    /** An instant that never comes. */
    static final long NEVER = Long.MAX_VALUE;

    private Releases() {}

    /** Tells the VM that the calling thread takes up a release, which must be due. */
    static void beginJob(long release, long deadline) {
        Scheduling.awaitRelease(release, deadline);
    }

    /** The deadline of a release at that instant. */
    static long deadlineOf(ReleaseParameters parameters, long release) {
        long nanos = parameters == null ? RelativeTime.LONGEST : parameters.deadlineNanos();
        return nanos == RelativeTime.LONGEST ? NEVER : release + nanos;
    }
}
