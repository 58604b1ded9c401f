package java.time;

/** Tells the current instant. */
public interface InstantSource {
    static InstantSource system() {
        return Clock.systemUTC();
    }

    static InstantSource tick(InstantSource base, Duration tickDuration) {
        return Clock.tick(Clock.reading(base), tickDuration);
    }

    static InstantSource fixed(Instant fixedInstant) {
        return Clock.reading(() -> fixedInstant);
    }

    static InstantSource offset(InstantSource base, Duration offsetDuration) {
        return Clock.offset(Clock.reading(base), offsetDuration);
    }

    Instant instant();

    default long millis() {
        return instant().toEpochMilli();
    }
}
