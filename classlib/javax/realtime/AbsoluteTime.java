package javax.realtime;

import java.util.Date;

/** A point in time, counted from its clock's epoch. A null destination is allocated. */
public class AbsoluteTime extends HighResolutionTime {
    public AbsoluteTime() {
        super(0, 0, null);
    }

    public AbsoluteTime(Clock clock) {
        super(0, 0, clock);
    }

    public AbsoluteTime(long millis, int nanos) {
        super(millis, nanos, null);
    }

    public AbsoluteTime(long millis, int nanos, Clock clock) {
        super(millis, nanos, clock);
    }

    public AbsoluteTime(AbsoluteTime time) {
        this(time, Arguments.required(time, "time").getClock());
    }

    public AbsoluteTime(AbsoluteTime time, Clock clock) {
        super(Arguments.required(time, "time").getMilliseconds(), time.getNanoseconds(), clock);
    }

    public AbsoluteTime(Date date) {
        this(date, null);
    }

    public AbsoluteTime(Date date, Clock clock) {
        super(Arguments.required(date, "date").getTime(), 0, clock);
    }

    static AbsoluteTime orNew(AbsoluteTime destination) {
        return destination != null ? destination : new AbsoluteTime();
    }

    public AbsoluteTime add(long millis, int nanos) {
        return add(millis, nanos, null);
    }

    public AbsoluteTime add(long millis, int nanos, AbsoluteTime destination) {
        return plus(millis, nanos, orNew(destination));
    }

    public AbsoluteTime add(RelativeTime time) {
        return add(time, null);
    }

    public AbsoluteTime add(RelativeTime time, AbsoluteTime destination) {
        return plus(time, orNew(destination));
    }

    public RelativeTime subtract(AbsoluteTime time) {
        return subtract(time, null);
    }

    public RelativeTime subtract(AbsoluteTime time, RelativeTime destination) {
        return minus(time, RelativeTime.orNew(destination));
    }

    public AbsoluteTime subtract(RelativeTime time) {
        return subtract(time, null);
    }

    public AbsoluteTime subtract(RelativeTime time, AbsoluteTime destination) {
        return minus(time, orNew(destination));
    }

    public Date getDate() {
        return new Date(getMilliseconds());
    }

    public void set(Date date) {
        set(Arguments.required(date, "date").getTime());
    }

    @Override
    public AbsoluteTime absolute(Clock clock) {
        return absolute(clock, null);
    }

    @Override
    public AbsoluteTime absolute(Clock clock, AbsoluteTime destination) {
        AbsoluteTime result = orNew(destination);
        result.assign(getMilliseconds(), getNanoseconds(), clock);
        return result;
    }

    @Override
    public RelativeTime relative(Clock clock) {
        return relative(clock, null);
    }

    @Override
    public RelativeTime relative(Clock clock, RelativeTime destination) {
        RelativeTime result = RelativeTime.orNew(destination);
        Clock.addNow(clock, -1, getMilliseconds(), getNanoseconds(), result);
        return result;
    }

    /** Only the real-time clock drives waits, so another's time counts by its distance from now. */
    @Override
    final long instant(long now) {
        Clock clock = getClock();
        return clock instanceof RealtimeClock
                ? RealtimeClock.toInstant(this)
                : now + relative(clock).toNanos();
    }
}
