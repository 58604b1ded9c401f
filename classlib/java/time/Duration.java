package java.time;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import java.util.Objects;

/** An exact length of time: seconds of either sign, plus a fraction that is never negative. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    static final int BILLION = 1000000000;
    static final int DAY = 86400;

    private final long seconds;
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long days) {
        return ofSeconds(Math.multiplyExact(days, DAY));
    }

    public static Duration ofHours(long hours) {
        return ofSeconds(Math.multiplyExact(hours, 3600));
    }

    public static Duration ofMinutes(long minutes) {
        return ofSeconds(Math.multiplyExact(minutes, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return seconds == 0 ? ZERO : new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanoAdjustment) {
        long whole = Math.addExact(seconds, Math.floorDiv(nanoAdjustment, BILLION));
        int fraction = Math.floorMod(nanoAdjustment, BILLION);
        return fraction == 0 ? ofSeconds(whole) : new Duration(whole, fraction);
    }

    public static Duration ofMillis(long millis) {
        return ofSeconds(millis / 1000, millis % 1000 * 1000000);
    }

    public static Duration ofNanos(long nanos) {
        return ofSeconds(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (Objects.requireNonNull(unit, "unit").isDurationEstimated() && unit != ChronoUnit.DAYS) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        Duration each = unit.getDuration();
        if (each.nanos == 0) {
            return ofSeconds(Math.multiplyExact(each.seconds, amount));
        }
        return each.multipliedBy(amount);
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : Objects.requireNonNull(amount, "amount").getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration parse(CharSequence text) {
        return IsoText.parseDuration(Objects.requireNonNull(text, "text"));
    }

    public static Duration between(Temporal startInclusive, Temporal endExclusive) {
        if (startInclusive instanceof Instant start && endExclusive instanceof Instant end) {
            long whole = end.getEpochSecond() - start.getEpochSecond();
            return ofSeconds(whole, end.getNano() - start.getNano());
        }
        long whole = startInclusive.until(endExclusive, ChronoUnit.SECONDS);
        if (!startInclusive.isSupported(ChronoField.NANO_OF_SECOND)) {
            return ofSeconds(whole);
        }
        Temporal near = startInclusive.plus(whole, ChronoUnit.SECONDS);
        return ofSeconds(whole, near.until(endExclusive, ChronoUnit.NANOS));
    }

    @Override
    public long get(TemporalUnit unit) {
        if (unit != ChronoUnit.SECONDS && unit != ChronoUnit.NANOS) {
            throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
        }
        return unit == ChronoUnit.SECONDS ? seconds : nanos;
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(ChronoUnit.SECONDS, ChronoUnit.NANOS);
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public Duration withSeconds(long newSeconds) {
        return ofSeconds(newSeconds, nanos);
    }

    public Duration withNanos(int nanoOfSecond) {
        return ofSeconds(seconds, ChronoField.NANO_OF_SECOND.checkValidIntValue(nanoOfSecond));
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration plusDays(long amount) {
        return plus(ofDays(amount));
    }

    public Duration plusHours(long amount) {
        return plus(ofHours(amount));
    }

    public Duration plusMinutes(long amount) {
        return plus(ofMinutes(amount));
    }

    public Duration plusSeconds(long amount) {
        return plus(ofSeconds(amount));
    }

    public Duration plusMillis(long amount) {
        return plus(ofMillis(amount));
    }

    public Duration plusNanos(long amount) {
        return plus(ofNanos(amount));
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration minusDays(long amount) {
        return minus(ofDays(amount));
    }

    public Duration minusHours(long amount) {
        return minus(ofHours(amount));
    }

    public Duration minusMinutes(long amount) {
        return minus(ofMinutes(amount));
    }

    public Duration minusSeconds(long amount) {
        return minus(ofSeconds(amount));
    }

    public Duration minusMillis(long amount) {
        return minus(ofMillis(amount));
    }

    public Duration minusNanos(long amount) {
        return minus(ofNanos(amount));
    }

    /** Whether the length in nanoseconds surely fits in a long. */
    private boolean isShort() {
        return seconds > -9000000000L && seconds < 9000000000L;
    }

    private BigInteger bigNanos() {
        BigInteger whole = BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION));
        return whole.add(BigInteger.valueOf(nanos));
    }

    private static Duration ofBigNanos(BigInteger nanos) {
        BigInteger fraction = nanos.mod(BigInteger.valueOf(BILLION));
        BigInteger whole = nanos.subtract(fraction).divide(BigInteger.valueOf(BILLION));
        if (whole.bitLength() > 63) {
            throw new ArithmeticException("Exceeds capacity of Duration: " + nanos);
        }
        return ofSeconds(whole.longValue(), fraction.longValue());
    }

    public Duration multipliedBy(long factor) {
        if (seconds == (int) seconds && factor == (int) factor) {
            return ofSeconds(seconds * factor, nanos * factor);
        }
        return ofBigNanos(bigNanos().multiply(BigInteger.valueOf(factor)));
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        if (isShort()) {
            return ofNanos(toNanos() / divisor);
        }
        return ofBigNanos(bigNanos().divide(BigInteger.valueOf(divisor)));
    }

    public long dividedBy(Duration divisor) {
        if (Objects.requireNonNull(divisor, "divisor").isShort() && isShort()) {
            return toNanos() / divisor.toNanos();
        }
        return bigNanos().divide(divisor.bigNanos()).longValueExact();
    }

    public Duration negated() {
        return multipliedBy(-1);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        Temporal moved = seconds == 0 ? temporal : temporal.plus(seconds, ChronoUnit.SECONDS);
        return nanos == 0 ? moved : moved.plus(nanos, ChronoUnit.NANOS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        Temporal moved = seconds == 0 ? temporal : temporal.minus(seconds, ChronoUnit.SECONDS);
        return nanos == 0 ? moved : moved.minus(nanos, ChronoUnit.NANOS);
    }

    public long toDays() {
        return seconds / DAY;
    }

    public long toHours() {
        return seconds / 3600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return inUnits(1000);
    }

    public long toNanos() {
        return inUnits(BILLION);
    }

    /** Rounds towards zero. */
    long inUnits(int perSecond) {
        int borrow = seconds < 0 ? 1 : 0;
        int fraction = (nanos - borrow * BILLION) / (BILLION / perSecond);
        return Math.addExact(Math.multiplyExact(seconds + borrow, perSecond), fraction);
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1000000;
    }

    public int toNanosPart() {
        return nanos;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        long step = truncationStep(Objects.requireNonNull(unit, "unit"));
        long excess = Math.floorMod(seconds % DAY * BILLION + nanos, step);
        return plusNanos(isNegative() && excess > 0 ? step - excess : -excess);
    }

    static long truncationStep(TemporalUnit unit) {
        if (unit.getDuration().seconds > DAY) {
            throw new UnsupportedTemporalTypeException(
                    "Unit is too large to be used for truncation");
        }
        long step = unit.getDuration().toNanos();
        if ((long) DAY * BILLION % step != 0) {
            throw new UnsupportedTemporalTypeException(
                    "Unit must divide into a standard day without remainder");
        }
        return step;
    }

    @Override
    public int compareTo(Duration other) {
        int order = Long.compare(seconds, other.seconds);
        return order != 0 ? order : nanos - other.nanos;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Duration other && compareTo(other) == 0;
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
