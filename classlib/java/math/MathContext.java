package java.math;

import java.io.Serializable;
import java.util.Objects;

/** A number of significant digits, 0 for any number, and a way of rounding to it. */
public final class MathContext implements Serializable {
    public static final MathContext UNLIMITED = new MathContext(0);
    public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

    private static final String PRECISION_LABEL = "precision=";
    private static final String MODE_LABEL = " roundingMode=";

    final int precision;
    final RoundingMode mode;

    public MathContext(int precision) {
        this(precision, RoundingMode.HALF_UP);
    }

    public MathContext(int precision, RoundingMode mode) {
        this.precision = checked(precision);
        this.mode = Objects.requireNonNull(mode, "null RoundingMode");
    }

    public MathContext(String text) {
        int gap = Objects.requireNonNull(text, "null String").indexOf(MODE_LABEL);
        if (gap < 0 || !text.startsWith(PRECISION_LABEL)) {
            throw new IllegalArgumentException("bad string format");
        }
        int digits;
        try {
            digits = Integer.parseInt(text.substring(PRECISION_LABEL.length(), gap));
            mode = RoundingMode.valueOf(text.substring(gap + MODE_LABEL.length()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("bad string format");
        }
        precision = checked(digits);
    }

    private static int checked(int precision) {
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
        return precision;
    }

    public int getPrecision() {
        return precision;
    }

    public RoundingMode getRoundingMode() {
        return mode;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MathContext that && that.precision == precision
                && that.mode == mode;
    }

    @Override
    public int hashCode() {
        return precision * 31 + mode.ordinal();
    }

    @Override
    public String toString() {
        return PRECISION_LABEL + precision + MODE_LABEL + mode;
    }
}
