package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/** Units of time. Conversions round towards zero and saturate. */
public enum TimeUnit {
    NANOSECONDS(1L),
    MICROSECONDS(1_000L),
    MILLISECONDS(1_000_000L),
    SECONDS(1_000_000_000L),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);

    private final long nanos;

    TimeUnit(long nanos) {
        this.nanos = nanos;
    }

    public long convert(long duration, TimeUnit unit) {
        if (unit.nanos <= nanos) {
            return duration / (nanos / unit.nanos);
        }
        long factor = unit.nanos / nanos;
        long largest = Long.MAX_VALUE / factor;
        if (duration > largest) {
            return Long.MAX_VALUE;
        }
        return duration < -largest ? Long.MIN_VALUE : duration * factor;
    }

    public long convert(Duration duration) {
        long seconds = duration.getSeconds();
        long fraction = duration.getNano();
        if (seconds < 0 && fraction > 0) {
            seconds++;
            fraction -= SECONDS.nanos;
        }
        long whole = convert(seconds, SECONDS);
        long sum = whole + fraction / nanos;
        if (whole != 0 && (sum < 0) != (whole < 0)) {
            return whole < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return sum;
    }

    public long toNanos(long duration) {
        return NANOSECONDS.convert(duration, this);
    }

    public long toMicros(long duration) {
        return MICROSECONDS.convert(duration, this);
    }

    public long toMillis(long duration) {
        return MILLISECONDS.convert(duration, this);
    }

    public long toSeconds(long duration) {
        return SECONDS.convert(duration, this);
    }

    public long toMinutes(long duration) {
        return MINUTES.convert(duration, this);
    }

    public long toHours(long duration) {
        return HOURS.convert(duration, this);
    }

    public long toDays(long duration) {
        return DAYS.convert(duration, this);
    }

    private int nanosBeyondMillis(long duration) {
        return nanos < MILLISECONDS.nanos
                ? (int) (duration % (MILLISECONDS.nanos / nanos) * nanos)
                : 0;
    }

    public void timedWait(Object monitor, long timeout) throws InterruptedException {
        if (timeout > 0) {
            monitor.wait(toMillis(timeout), nanosBeyondMillis(timeout));
        }
    }

    public void timedJoin(Thread thread, long timeout) throws InterruptedException {
        if (timeout > 0) {
            thread.join(toMillis(timeout), nanosBeyondMillis(timeout));
        }
    }

    public void sleep(long timeout) throws InterruptedException {
        if (timeout > 0) {
            Thread.sleep(toMillis(timeout), nanosBeyondMillis(timeout));
        }
    }

    public ChronoUnit toChronoUnit() {
        ChronoUnit[] units = {
            ChronoUnit.NANOS, ChronoUnit.MICROS, ChronoUnit.MILLIS, ChronoUnit.SECONDS,
            ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS
        };
        return units[ordinal()];
    }

    public static TimeUnit of(ChronoUnit chronoUnit) {
        Objects.requireNonNull(chronoUnit, "chronoUnit");
        for (TimeUnit unit : values()) {
            if (unit.toChronoUnit() == chronoUnit) {
                return unit;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + chronoUnit);
    }
}
