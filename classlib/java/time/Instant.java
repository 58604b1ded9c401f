package java.time;

import static java.time.Duration.BILLION;

import java.io.Serializable;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;
import java.util.Objects;

/** A point on the time line: seconds from 1970, plus a fraction that is never negative. */
public final class Instant
        implements Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {
    public static final Instant EPOCH = new Instant(0, 0);
    public static final Instant MIN = new Instant(-31557014167219200L, 0);
    public static final Instant MAX = new Instant(31556889864403199L, BILLION - 1);

    private final long seconds;
    private final int nanos;

    private Instant(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Instant now() {
        return ofEpochMilli(System.currentTimeMillis());
    }

    public static Instant now(Clock clock) {
        return Objects.requireNonNull(clock, "clock").instant();
    }

    public static Instant ofEpochSecond(long epochSecond) {
        return ofEpochSecond(epochSecond, 0);
    }

    public static Instant ofEpochSecond(long epochSecond, long nanoAdjustment) {
        long whole = Math.addExact(epochSecond, Math.floorDiv(nanoAdjustment, BILLION));
        if (whole < MIN.seconds || whole > MAX.seconds) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        int fraction = Math.floorMod(nanoAdjustment, BILLION);
        return whole == 0 && fraction == 0 ? EPOCH : new Instant(whole, fraction);
    }

    public static Instant ofEpochMilli(long epochMilli) {
        return ofEpochSecond(epochMilli / 1000, epochMilli % 1000 * 1000000);
    }

    public static Instant from(TemporalAccessor temporal) {
        if (Objects.requireNonNull(temporal, "temporal") instanceof Instant instant) {
            return instant;
        }
        try {
            long whole = temporal.getLong(ChronoField.INSTANT_SECONDS);
            return ofEpochSecond(whole, temporal.get(ChronoField.NANO_OF_SECOND));
        } catch (DateTimeException lacking) {
            throw new DateTimeException(
                    "Unable to obtain Instant from TemporalAccessor: "
                            + temporal
                            + " of type "
                            + temporal.getClass().getName(),
                    lacking);
        }
    }

    public static Instant parse(CharSequence text) {
        return IsoText.parseInstant(Objects.requireNonNull(text, "text"));
    }

    @Override
    public boolean isSupported(TemporalField field) {
        if (field instanceof ChronoField) {
            return field == ChronoField.INSTANT_SECONDS
                    || field == ChronoField.NANO_OF_SECOND
                    || field == ChronoField.MICRO_OF_SECOND
                    || field == ChronoField.MILLI_OF_SECOND;
        }
        return field != null && field.isSupportedBy(this);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        if (unit instanceof ChronoUnit) {
            return unit.isTimeBased() || unit == ChronoUnit.DAYS;
        }
        return unit != null && unit.isSupportedBy(this);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return Temporal.super.range(field);
    }

    @Override
    public int get(TemporalField field) {
        if (field == ChronoField.INSTANT_SECONDS) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
        return range(field).checkValidIntValue(getLong(field), field);
    }

    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.getFrom(this);
        }
        return field == ChronoField.INSTANT_SECONDS ? seconds : nanos / nanosPer(field);
    }

    /** For the fields that count parts of a second. */
    private long nanosPer(TemporalField field) {
        return BILLION / (range(field).getMaximum() + 1);
    }

    public long getEpochSecond() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    @Override
    public Instant with(TemporalAdjuster adjuster) {
        return (Instant) adjuster.adjustInto(this);
    }

    @Override
    public Instant with(TemporalField field, long newValue) {
        if (!(field instanceof ChronoField standard)) {
            return field.adjustInto(this, newValue);
        }
        if (field == ChronoField.INSTANT_SECONDS) {
            return ofEpochSecond(newValue, nanos);
        }
        return ofEpochSecond(seconds, standard.checkValidValue(newValue) * nanosPer(field));
    }

    public Instant truncatedTo(TemporalUnit unit) {
        long nanoOfDay = seconds % Duration.DAY * BILLION + nanos;
        return minusNanos(Math.floorMod(nanoOfDay, Duration.truncationStep(unit)));
    }

    private Instant moved(long moreSeconds, long moreNanos) {
        return ofEpochSecond(Math.addExact(seconds, moreSeconds), nanos + moreNanos);
    }

    private Duration lengthOf(TemporalUnit unit) {
        if (!isSupported(unit)) {
            throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
        }
        return unit.getDuration();
    }

    @Override
    public Instant plus(TemporalAmount amount) {
        if (amount instanceof Duration duration) {
            return moved(duration.getSeconds(), duration.getNano());
        }
        return (Instant) amount.addTo(this);
    }

    @Override
    public Instant plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        lengthOf(unit);
        return plus(Duration.of(amount, unit));
    }

    public Instant plusSeconds(long amount) {
        return moved(amount, 0);
    }

    public Instant plusMillis(long amount) {
        return moved(amount / 1000, amount % 1000 * 1000000);
    }

    public Instant plusNanos(long amount) {
        return moved(amount / BILLION, amount % BILLION);
    }

    @Override
    public Instant minus(TemporalAmount amount) {
        return (Instant) amount.subtractFrom(this);
    }

    @Override
    public Instant minus(long amount, TemporalUnit unit) {
        return (Instant) Temporal.super.minus(amount, unit);
    }

    public Instant minusSeconds(long amount) {
        return minus(amount, ChronoUnit.SECONDS);
    }

    public Instant minusMillis(long amount) {
        return minus(amount, ChronoUnit.MILLIS);
    }

    public Instant minusNanos(long amount) {
        return minus(amount, ChronoUnit.NANOS);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return query.queryFrom(this);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        Temporal coarse = temporal.with(ChronoField.INSTANT_SECONDS, seconds);
        return coarse.with(ChronoField.NANO_OF_SECOND, nanos);
    }

    @Override
    public long until(Temporal endExclusive, TemporalUnit unit) {
        Instant end = from(endExclusive);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, end);
        }
        Duration each = lengthOf(unit);
        if (unit == ChronoUnit.MILLIS) {
            return Math.subtractExact(end.toEpochMilli(), toEpochMilli());
        }
        Duration span = Duration.between(this, end);
        if (each.getNano() > 0) {
            return span.toNanos() / each.getNano();
        }
        return span.inUnits(1) / each.getSeconds();
    }

    public long toEpochMilli() {
        // The borrow keeps the product in range for the earliest instant that fits.
        int borrow = seconds < 0 ? 1 : 0;
        long whole = Math.multiplyExact(seconds + borrow, 1000);
        return Math.addExact(whole, nanos / 1000000 - borrow * 1000);
    }

    @Override
    public int compareTo(Instant other) {
        int order = Long.compare(seconds, other.seconds);
        return order != 0 ? order : nanos - other.nanos;
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Instant other && compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    @Override
    public String toString() {
        return IsoText.format(this);
    }
}
