package java.time.temporal;

import java.time.DateTimeException;
import java.time.Duration;

/** A unit in which time is measured. */
public interface TemporalUnit {
    Duration getDuration();

    boolean isDurationEstimated();

    boolean isDateBased();

    boolean isTimeBased();

    default boolean isSupportedBy(Temporal temporal) {
        // One direction may fail merely because the temporal is at the end of its range.
        for (int amount = 1; amount >= -1; amount -= 2) {
            try {
                temporal.plus(amount, this);
                return true;
            } catch (UnsupportedTemporalTypeException unsupported) {
                return false;
            } catch (DateTimeException | ArithmeticException outOfRange) {
                continue;
            }
        }
        return false;
    }

    <R extends Temporal> R addTo(R temporal, long amount);

    long between(Temporal startInclusive, Temporal endExclusive);

    @Override
    String toString();
}
