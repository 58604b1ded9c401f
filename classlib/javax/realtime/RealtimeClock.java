package javax.realtime;

import takt.internal.Realtime;

/** System.nanoTime, counted from 1970. Setting the date does not move it. */
final class RealtimeClock extends Clock {
    private static final long OFFSET = Realtime.clockOffset();
    private static final RealtimeClock INSTANCE = new RealtimeClock();

    private RealtimeClock() {}

    static RealtimeClock instance() {
        return INSTANCE;
    }

    static long sinceEpoch(long instant) {
        return OFFSET + instant;
    }

    static long toInstant(AbsoluteTime time) {
        long millis = Math.max(time.getMilliseconds(), Long.MIN_VALUE / 2);
        return RelativeTime.toNanos(
                millis - OFFSET / HighResolutionTime.NANOS_PER_MILLI,
                time.getNanoseconds() - OFFSET % HighResolutionTime.NANOS_PER_MILLI);
    }

    static AbsoluteTime toTime(long instant, AbsoluteTime destination) {
        AbsoluteTime result = AbsoluteTime.orNew(destination);
        result.assign(0, sinceEpoch(instant), null);
        return result;
    }

    @Override
    public AbsoluteTime getTime() {
        return getTime(null);
    }

    @Override
    public AbsoluteTime getTime(AbsoluteTime destination) {
        return toTime(System.nanoTime(), destination);
    }

    @Override
    public RelativeTime getResolution() {
        return new RelativeTime(0, 1);
    }

    @Override
    public RelativeTime getEpochOffset() {
        return new RelativeTime();
    }

    @Override
    public void setResolution(RelativeTime resolution) {
        if (Arguments.positive(resolution, "resolution") != 1) {
            throw new UnsupportedOperationException("the real-time clock's resolution is fixed");
        }
    }
}
