package java.time.temporal;

import java.time.Duration;

/** The standard units of time. Those from a day up are averages of the ISO calendar. */
public enum ChronoUnit implements TemporalUnit {
    NANOS(0, 1),
    MICROS(0, 1000),
    MILLIS(0, 1000000),
    SECONDS(1, 0),
    MINUTES(60, 0),
    HOURS(3600, 0),
    HALF_DAYS(43200, 0),
    DAYS(86400, 0),
    WEEKS(7 * 86400, 0),
    MONTHS(ChronoUnit.YEAR / 12, 0),
    YEARS(ChronoUnit.YEAR, 0),
    DECADES(ChronoUnit.YEAR * 10, 0),
    CENTURIES(ChronoUnit.YEAR * 100, 0),
    MILLENNIA(ChronoUnit.YEAR * 1000, 0),
    ERAS(ChronoUnit.YEAR * 1000000000, 0),
    FOREVER(Long.MAX_VALUE, 999999999);

    /** 365.2425 days, in seconds. */
    private static final long YEAR = 31556952;

    private final Duration duration;

    ChronoUnit(long seconds, int nanos) {
        duration = Duration.ofSeconds(seconds, nanos);
    }

    @Override
    public Duration getDuration() {
        return duration;
    }

    @Override
    public boolean isDurationEstimated() {
        return !isTimeBased();
    }

    @Override
    public boolean isDateBased() {
        return !isTimeBased() && this != FOREVER;
    }

    @Override
    public boolean isTimeBased() {
        return ordinal() < DAYS.ordinal();
    }

    @Override
    public boolean isSupportedBy(Temporal temporal) {
        return temporal.isSupported(this);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R extends Temporal> R addTo(R temporal, long amount) {
        return (R) temporal.plus(amount, this);
    }

    @Override
    public long between(Temporal startInclusive, Temporal endExclusive) {
        return startInclusive.until(endExclusive, this);
    }

    @Override
    public String toString() {
        return camelCase(name());
    }

    /** Turns HALF_DAYS into HalfDays. */
    static String camelCase(String name) {
        StringBuilder text = new StringBuilder();
        for (String word : name.split("_")) {
            text.append(word.charAt(0)).append(word.substring(1).toLowerCase());
        }
        return text.toString();
    }
}
