package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;
import java.util.Objects;

/** The valid values of a field. Either end may vary, as the last day of a month does. */
public final class ValueRange implements Serializable {
    private final long minimum;
    private final long largestMinimum;
    private final long smallestMaximum;
    private final long maximum;

    private ValueRange(long minimum, long largestMinimum, long smallestMaximum, long maximum) {
        this.minimum = minimum;
        this.largestMinimum = largestMinimum;
        this.smallestMaximum = smallestMaximum;
        this.maximum = maximum;
    }

    public static ValueRange of(long min, long max) {
        requireOrder(min, max, "Minimum", "maximum");
        return new ValueRange(min, min, max, max);
    }

    public static ValueRange of(long min, long maxSmallest, long maxLargest) {
        requireOrder(min, maxSmallest, "Minimum", "smallest maximum");
        return of(min, min, maxSmallest, maxLargest);
    }

    public static ValueRange of(
            long minSmallest, long minLargest, long maxSmallest, long maxLargest) {
        requireOrder(minSmallest, minLargest, "Smallest minimum", "largest minimum");
        requireOrder(maxSmallest, maxLargest, "Smallest maximum", "largest maximum");
        requireOrder(minLargest, maxLargest, "Largest minimum", "largest maximum");
        requireOrder(minSmallest, maxSmallest, "Smallest minimum", "smallest maximum");
        return new ValueRange(minSmallest, minLargest, maxSmallest, maxLargest);
    }

    private static void requireOrder(long low, long high, String lowName, String highName) {
        if (low > high) {
            throw new IllegalArgumentException(
                    lowName + " value must be less than " + highName + " value");
        }
    }

    public boolean isFixed() {
        return minimum == largestMinimum && smallestMaximum == maximum;
    }

    public long getMinimum() {
        return minimum;
    }

    public long getLargestMinimum() {
        return largestMinimum;
    }

    public long getSmallestMaximum() {
        return smallestMaximum;
    }

    public long getMaximum() {
        return maximum;
    }

    public boolean isIntValue() {
        return minimum >= Integer.MIN_VALUE && maximum <= Integer.MAX_VALUE;
    }

    public boolean isValidValue(long value) {
        return value >= minimum && value <= maximum;
    }

    public boolean isValidIntValue(long value) {
        return isIntValue() && isValidValue(value);
    }

    public long checkValidValue(long value, TemporalField field) {
        if (!isValidValue(value)) {
            throw new DateTimeException(complaint(value, field));
        }
        return value;
    }

    public int checkValidIntValue(long value, TemporalField field) {
        if (!isValidIntValue(value)) {
            throw new DateTimeException(complaint(value, field));
        }
        return (int) value;
    }

    String complaint(long value, TemporalField field) {
        String subject = field == null ? "" : " for " + field;
        return "Invalid value" + subject + " (valid values " + this + "): " + value;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof ValueRange other
                && minimum == other.minimum
                && largestMinimum == other.largestMinimum
                && smallestMaximum == other.smallestMaximum
                && maximum == other.maximum;
    }

    @Override
    public int hashCode() {
        return Objects.hash(minimum, largestMinimum, smallestMaximum, maximum);
    }

    @Override
    public String toString() {
        return end(minimum, largestMinimum) + " - " + end(smallestMaximum, maximum);
    }

    private static String end(long low, long high) {
        return low == high ? Long.toString(low) : low + "/" + high;
    }
}
