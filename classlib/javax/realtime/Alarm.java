package javax.realtime;

/** Something that {@link AlarmThread} does at an instant. All of it needs Releases.LOCK. */
abstract class Alarm {
    /** Sorted by time, and equals by the order in which they were set. */
    private static Alarm first;

    private static Alarm last;

    private Alarm previous;
    private Alarm next;
    private long time = Releases.NEVER;

    /** The alarm is no longer set when this is called. */
    abstract void ring(long now);

    /** Releases.NEVER cancels it. */
    final void setAlarm(long instant) {
        if (instant == time) {
            return;
        }
        if (instant != Releases.NEVER) {
            AlarmThread.expect(instant);
        }
        if (time != Releases.NEVER) {
            link(previous, next);
            previous = null;
            next = null;
        }
        time = instant;
        if (instant != Releases.NEVER) {
            Alarm before = last;
            while (before != null && before.time > instant) {
                before = before.previous;
            }
            link(this, before == null ? first : before.next);
            link(before, this);
        }
    }

    private static void link(Alarm earlier, Alarm later) {
        if (earlier == null) {
            first = later;
        } else {
            earlier.next = later;
        }
        if (later == null) {
            last = earlier;
        } else {
            later.previous = earlier;
        }
    }

    static long earliest() {
        return first == null ? Releases.NEVER : first.time;
    }

    static void ringEarliest(long now) {
        Alarm alarm = first;
        alarm.setAlarm(Releases.NEVER);
        alarm.ring(now);
    }
}
