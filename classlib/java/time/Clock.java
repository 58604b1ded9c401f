package java.time;

import java.util.Objects;

/** Tells the current instant. It has no zone, since ZoneId is absent. */
public abstract class Clock implements InstantSource {
    private static final Clock SYSTEM = reading(Instant::now);

    protected Clock() {}

    static Clock reading(InstantSource source) {
        Objects.requireNonNull(source, "source");
        return new Clock() {
            @Override
            public Instant instant() {
                return source.instant();
            }
        };
    }

    public static Clock systemUTC() {
        return SYSTEM;
    }

    public static Clock systemDefaultZone() {
        return SYSTEM;
    }

    public static Clock tick(Clock base, Duration tickDuration) {
        Objects.requireNonNull(base, "baseClock");
        if (tickDuration.isNegative()) {
            throw new IllegalArgumentException("Tick duration must not be negative");
        }
        long tick = tickDuration.toNanos();
        boolean wholeMillis = tick % 1000000 == 0;
        if (!wholeMillis && Duration.BILLION % tick != 0) {
            throw new IllegalArgumentException("Invalid tick duration");
        }
        if (tick <= 1) {
            return base;
        }
        return reading(
                () -> {
                    Instant now = base.instant();
                    if (!wholeMillis) {
                        return now.plusNanos(-(now.getNano() % tick));
                    }
                    long millis = now.toEpochMilli();
                    return Instant.ofEpochMilli(millis - Math.floorMod(millis, tick / 1000000));
                });
    }

    public static Clock offset(Clock base, Duration offsetDuration) {
        Objects.requireNonNull(base, "baseClock");
        return offsetDuration.isZero() ? base : reading(() -> base.instant().plus(offsetDuration));
    }

    @Override
    public long millis() {
        return instant().toEpochMilli();
    }

    @Override
    public abstract Instant instant();

    @Override
    public boolean equals(Object object) {
        return this == object;
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
