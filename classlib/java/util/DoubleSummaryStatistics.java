package java.util;

import java.util.function.DoubleConsumer;

/** The count, sum and extremes of the doubles seen so far. The sum is Kahan's compensated one. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    private double sum;

    /** How much too large rounding has made {@code sum}. */
    private double excess;

    /** Compensation turns an infinite sum into NaN; this one stays infinite. */
    private double plainSum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

    public DoubleSummaryStatistics(long count, double min, double max, double sum) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count == 0) {
            return;
        }
        if (min > max) {
            throw new IllegalArgumentException("Minimum greater than maximum");
        }
        if (Double.isNaN(min) != Double.isNaN(max) || Double.isNaN(min) != Double.isNaN(sum)) {
            throw new IllegalArgumentException(
                    "Some, not all, of the minimum, maximum, or sum is NaN");
        }
        include(count, min, max, sum);
        this.sum = sum;
    }

    private void include(long moreCount, double least, double greatest, double moreSum) {
        count += moreCount;
        plainSum += moreSum;
        min = Math.min(min, least);
        max = Math.max(max, greatest);
    }

    private void addToSum(double value) {
        double corrected = value - excess;
        double total = sum + corrected;
        excess = (total - sum) - corrected;
        sum = total;
    }

    @Override
    public void accept(double value) {
        include(1, value, value, value);
        addToSum(value);
    }

    public void combine(DoubleSummaryStatistics other) {
        include(other.count, other.min, other.max, other.plainSum);
        addToSum(other.sum);
        addToSum(-other.excess);
    }

    public final long getCount() {
        return count;
    }

    public final double getSum() {
        double total = sum - excess;
        return Double.isNaN(total) && Double.isInfinite(plainSum) ? plainSum : total;
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return count > 0 ? getSum() / count : 0;
    }

    @Override
    public String toString() {
        return String.format("%s{count=%d, sum=%f, min=%f, average=%f, max=%f}",
                getClass().getSimpleName(), count, getSum(), min, getAverage(), max);
    }
}
