package java.util;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** The count, sum and extremes of the longs seen so far. */
public class LongSummaryStatistics implements LongConsumer, IntConsumer {
    private long count;
    private long sum;
    private long min = Long.MAX_VALUE;
    private long max = Long.MIN_VALUE;

    public LongSummaryStatistics() {}

    public LongSummaryStatistics(long count, long min, long max, long sum) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count > 0 && min > max) {
            throw new IllegalArgumentException("Minimum greater than maximum");
        }
        if (count > 0) {
            include(count, min, max, sum);
        }
    }

    private void include(long moreCount, long least, long greatest, long moreSum) {
        count += moreCount;
        sum += moreSum;
        min = least < min ? least : min;
        max = greatest > max ? greatest : max;
    }

    @Override
    public void accept(long value) {
        include(1, value, value, value);
    }

    @Override
    public void accept(int value) {
        accept((long) value);
    }

    public void combine(LongSummaryStatistics other) {
        include(other.count, other.min, other.max, other.sum);
    }

    public final long getCount() {
        return count;
    }

    public final long getSum() {
        return sum;
    }

    public final long getMin() {
        return min;
    }

    public final long getMax() {
        return max;
    }

    public final double getAverage() {
        return count > 0 ? (double) sum / count : 0;
    }

    @Override
    public String toString() {
        return String.format("%s{count=%d, sum=%d, min=%d, average=%f, max=%d}",
                getClass().getSimpleName(), count, sum, min, getAverage(), max);
    }
}
