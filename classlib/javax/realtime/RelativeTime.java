package javax.realtime;

/** A length of time. A null destination is allocated. */
public class RelativeTime extends HighResolutionTime {
    /** Some 73 years stand for any longer time, so that a few can be added without overflow. */
    static final long LONGEST = Long.MAX_VALUE / 4 / NANOS_PER_MILLI * NANOS_PER_MILLI;

    public RelativeTime() {
        super(0, 0, null);
    }

    public RelativeTime(Clock clock) {
        super(0, 0, clock);
    }

    public RelativeTime(long millis, int nanos) {
        super(millis, nanos, null);
    }

    public RelativeTime(long millis, int nanos, Clock clock) {
        super(millis, nanos, clock);
    }

    public RelativeTime(RelativeTime time) {
        this(time, Arguments.required(time, "time").getClock());
    }

    public RelativeTime(RelativeTime time, Clock clock) {
        super(Arguments.required(time, "time").getMilliseconds(), time.getNanoseconds(), clock);
    }

    static RelativeTime orNew(RelativeTime destination) {
        return destination != null ? destination : new RelativeTime();
    }

    static RelativeTime ofNanos(long nanos) {
        return new RelativeTime(nanos / NANOS_PER_MILLI, (int) (nanos % NANOS_PER_MILLI));
    }

    static long toNanos(long millis, long nanos) {
        if (millis >= LONGEST / NANOS_PER_MILLI || millis <= -LONGEST / NANOS_PER_MILLI) {
            return millis > 0 ? LONGEST : -LONGEST;
        }
        return millis * NANOS_PER_MILLI + nanos;
    }

    final long toNanos() {
        return toNanos(getMilliseconds(), getNanoseconds());
    }

    public RelativeTime add(long millis, int nanos) {
        return add(millis, nanos, null);
    }

    public RelativeTime add(long millis, int nanos, RelativeTime destination) {
        return plus(millis, nanos, orNew(destination));
    }

    public RelativeTime add(RelativeTime time) {
        return add(time, null);
    }

    public RelativeTime add(RelativeTime time, RelativeTime destination) {
        return plus(time, orNew(destination));
    }

    public RelativeTime subtract(RelativeTime time) {
        return subtract(time, null);
    }

    public RelativeTime subtract(RelativeTime time, RelativeTime destination) {
        return minus(time, orNew(destination));
    }

    @Override
    public AbsoluteTime absolute(Clock clock) {
        return absolute(clock, null);
    }

    @Override
    public AbsoluteTime absolute(Clock clock, AbsoluteTime destination) {
        AbsoluteTime result = AbsoluteTime.orNew(destination);
        Clock.addNow(clock, 1, getMilliseconds(), getNanoseconds(), result);
        return result;
    }

    @Override
    public RelativeTime relative(Clock clock) {
        return relative(clock, null);
    }

    @Override
    public RelativeTime relative(Clock clock, RelativeTime destination) {
        RelativeTime result = orNew(destination);
        result.assign(getMilliseconds(), getNanoseconds(), clock);
        return result;
    }

    @Override
    final long instant(long now) {
        return now + toNanos();
    }
}
