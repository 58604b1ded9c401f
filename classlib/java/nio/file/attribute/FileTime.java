package java.nio.file.attribute;

import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The time stamp of a file. */
public final class FileTime implements Comparable<FileTime> {
    private static final int NANOS_PER_SECOND = 1_000_000_000;

    private final long seconds;
    private final int nanos;

    private FileTime(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static FileTime from(long value, TimeUnit unit) {
        long perSecond = Objects.requireNonNull(unit, "unit").convert(1, TimeUnit.SECONDS);
        if (perSecond <= 1) {
            return new FileTime(unit.toSeconds(value), 0);
        }
        return new FileTime(Math.floorDiv(value, perSecond),
                (int) unit.toNanos(Math.floorMod(value, perSecond)));
    }

    public static FileTime fromMillis(long millis) {
        return new FileTime(Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000);
    }

    public static FileTime from(Instant instant) {
        return new FileTime(Objects.requireNonNull(instant, "instant").getEpochSecond(),
                instant.getNano());
    }

    public long to(TimeUnit unit) {
        // Both parts get the same sign, so that the sum is cut toward zero and can saturate.
        boolean borrows = seconds < 0 && nanos > 0;
        long whole = Objects.requireNonNull(unit, "unit")
                .convert(borrows ? seconds + 1 : seconds, TimeUnit.SECONDS);
        long sum = whole
                + unit.convert(borrows ? nanos - NANOS_PER_SECOND : nanos, TimeUnit.NANOSECONDS);
        if (whole != 0 && (whole ^ sum) < 0) {
            return whole < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return sum;
    }

    public long toMillis() {
        return to(TimeUnit.MILLISECONDS);
    }

    public Instant toInstant() {
        if (seconds < Instant.MIN.getEpochSecond()) {
            return Instant.MIN;
        }
        return seconds > Instant.MAX.getEpochSecond() ? Instant.MAX
                : Instant.ofEpochSecond(seconds, nanos);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FileTime && compareTo((FileTime) other) == 0;
    }

    @Override
    public int hashCode() {
        return toInstant().hashCode();
    }

    @Override
    public int compareTo(FileTime other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds)
                : Integer.compare(nanos, other.nanos);
    }

    @Override
    public String toString() {
        String text = toInstant().toString();
        int end = text.length() - 1;
        while (nanos != 0 && text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(text.startsWith("+") ? 1 : 0, end) + "Z";
    }
}
