package java.math;

/** What to do with digits that are dropped. The order is that of BigDecimal's ROUND_ constants. */
public enum RoundingMode {
    UP,
    DOWN,
    CEILING,
    FLOOR,
    HALF_UP,
    HALF_DOWN,
    HALF_EVEN,
    UNNECESSARY;

    public static RoundingMode valueOf(int constant) {
        if (constant < 0 || constant > UNNECESSARY.ordinal()) {
            throw new IllegalArgumentException("argument out of range");
        }
        return values()[constant];
    }

    /** Whether an inexact result grows in magnitude, given how its rest compares with a half. */
    boolean roundsAway(int signum, int restAgainstHalf, boolean odd) {
        if (this == UNNECESSARY) {
            throw new ArithmeticException("Rounding necessary");
        }
        if (this == HALF_UP || this == HALF_DOWN || this == HALF_EVEN) {
            boolean tieGrows = this == HALF_UP || this == HALF_EVEN && odd;
            return restAgainstHalf > 0 || restAgainstHalf == 0 && tieGrows;
        }
        return this == UP || this == (signum > 0 ? CEILING : FLOOR);
    }
}
