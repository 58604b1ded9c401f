package javax.realtime;

/**
 * A time, absolute or relative, kept in one long until something starts: twice the instant plus
 * one, or twice the delay. Later changes to the time object then do not count.
 */
final class StartTimes {
    private StartTimes() {}

    /** Null is a delay of zero. */
    static long encode(HighResolutionTime time) {
        if (Arguments.notNegative(time, "start time") instanceof AbsoluteTime) {
            return 2 * Math.min(time.instant(System.nanoTime()), RelativeTime.LONGEST) + 1;
        }
        return time == null ? 0 : 2 * time.instant(0);
    }

    /** The instant for a start at {@code now}, which is never in the past. */
    static long resolve(long encoded, long now) {
        return (encoded & 1) != 0 ? Math.max(encoded >> 1, now) : now + (encoded >> 1);
    }
}
