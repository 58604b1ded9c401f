package java.time.temporal;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.ERAS;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.HALF_DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MICROS;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.util.Locale;
import java.util.Objects;

/** The standard fields of dates and times. */
public enum ChronoField implements TemporalField {
    NANO_OF_SECOND(NANOS, SECONDS, 0, 999999999),
    NANO_OF_DAY(NANOS, DAYS, 0, 86399999999999L),
    MICRO_OF_SECOND(MICROS, SECONDS, 0, 999999),
    MICRO_OF_DAY(MICROS, DAYS, 0, 86399999999L),
    MILLI_OF_SECOND(MILLIS, SECONDS, 0, 999),
    MILLI_OF_DAY(MILLIS, DAYS, 0, 86399999),
    SECOND_OF_MINUTE(SECONDS, MINUTES, 0, 59),
    SECOND_OF_DAY(SECONDS, DAYS, 0, 86399),
    MINUTE_OF_HOUR(MINUTES, HOURS, 0, 59),
    MINUTE_OF_DAY(MINUTES, DAYS, 0, 1439),
    HOUR_OF_AMPM(HOURS, HALF_DAYS, 0, 11),
    CLOCK_HOUR_OF_AMPM(HOURS, HALF_DAYS, 1, 12),
    HOUR_OF_DAY(HOURS, DAYS, 0, 23),
    CLOCK_HOUR_OF_DAY(HOURS, DAYS, 1, 24),
    AMPM_OF_DAY(HALF_DAYS, DAYS, 0, 1),
    DAY_OF_WEEK(DAYS, WEEKS, 1, 7),
    ALIGNED_DAY_OF_WEEK_IN_MONTH(DAYS, WEEKS, 1, 7),
    ALIGNED_DAY_OF_WEEK_IN_YEAR(DAYS, WEEKS, 1, 7),
    DAY_OF_MONTH(DAYS, MONTHS, ValueRange.of(1, 28, 31)),
    DAY_OF_YEAR(DAYS, YEARS, ValueRange.of(1, 365, 366)),
    EPOCH_DAY(DAYS, FOREVER, -365243219162L, 365241780471L),
    ALIGNED_WEEK_OF_MONTH(WEEKS, MONTHS, ValueRange.of(1, 4, 5)),
    ALIGNED_WEEK_OF_YEAR(WEEKS, YEARS, 1, 53),
    MONTH_OF_YEAR(MONTHS, YEARS, 1, 12),
    PROLEPTIC_MONTH(MONTHS, FOREVER, -11999999988L, 11999999999L),
    YEAR_OF_ERA(YEARS, FOREVER, ValueRange.of(1, 999999999, 1000000000)),
    YEAR(YEARS, FOREVER, -999999999, 999999999),
    ERA(ERAS, FOREVER, 0, 1),
    INSTANT_SECONDS(SECONDS, FOREVER, Long.MIN_VALUE, Long.MAX_VALUE),
    OFFSET_SECONDS(SECONDS, FOREVER, -18 * 3600, 18 * 3600);

    private final TemporalUnit baseUnit;
    private final TemporalUnit rangeUnit;
    private final ValueRange range;

    ChronoField(TemporalUnit baseUnit, TemporalUnit rangeUnit, long min, long max) {
        this(baseUnit, rangeUnit, ValueRange.of(min, max));
    }

    ChronoField(TemporalUnit baseUnit, TemporalUnit rangeUnit, ValueRange range) {
        this.baseUnit = baseUnit;
        this.rangeUnit = rangeUnit;
        this.range = range;
    }

    @Override
    public String getDisplayName(Locale locale) {
        Objects.requireNonNull(locale, "locale");
        return toString();
    }

    @Override
    public TemporalUnit getBaseUnit() {
        return baseUnit;
    }

    @Override
    public TemporalUnit getRangeUnit() {
        return rangeUnit;
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public boolean isDateBased() {
        return !isTimeBased() && ordinal() <= ERA.ordinal();
    }

    @Override
    public boolean isTimeBased() {
        return ordinal() < DAY_OF_WEEK.ordinal();
    }

    public long checkValidValue(long value) {
        return range.checkValidValue(value, this);
    }

    public int checkValidIntValue(long value) {
        return range.checkValidIntValue(value, this);
    }

    @Override
    public boolean isSupportedBy(TemporalAccessor temporal) {
        return temporal.isSupported(this);
    }

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        return temporal.range(this);
    }

    @Override
    public long getFrom(TemporalAccessor temporal) {
        return temporal.getLong(this);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R extends Temporal> R adjustInto(R temporal, long newValue) {
        return (R) temporal.with(this, newValue);
    }

    @Override
    public String toString() {
        return ChronoUnit.camelCase(name()).replace("Ampm", "AmPm");
    }
}
