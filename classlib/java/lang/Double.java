package java.lang;

import java.util.Optional;

/** A boxed double, and operations on doubles. */
@SuppressWarnings("deprecation")
public final class Double extends Number implements Comparable<Double> {
    public static final Class<Double> TYPE = Class.primitive('D');
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final double MAX_VALUE = 0x1.fffffffffffffp1023;
    public static final double MIN_NORMAL = 0x1p-1022;
    public static final double MIN_VALUE = 0x1p-1074;
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -POSITIVE_INFINITY;
    public static final double NaN = 0.0 / 0.0;

    private static final long NAN_BITS = 0x7ff8000000000000L;

    private final double value;

    @Deprecated
    public Double(double value) {
        this.value = value;
    }

    @Deprecated
    public Double(String text) throws NumberFormatException {
        value = parseDouble(text);
    }

    public static native long doubleToRawLongBits(double value);

    public static native double longBitsToDouble(long bits);

    public static long doubleToLongBits(double value) {
        return value != value ? NAN_BITS : doubleToRawLongBits(value);
    }

    public static Double valueOf(double value) {
        return new Double(value);
    }

    public static Double valueOf(String text) throws NumberFormatException {
        return new Double(parseDouble(text));
    }

    public static double parseDouble(String text) throws NumberFormatException {
        return FloatParser.parse(text, false);
    }

    public static String toString(double value) {
        return FloatText.decimal(value, false);
    }

    public static String toHexString(double value) {
        return FloatText.hexadecimal(value, MIN_EXPONENT);
    }

    @Override
    public String toString() {
        return FloatText.decimal(value, false);
    }

    public static boolean isNaN(double value) {
        return value != value;
    }

    public static boolean isInfinite(double value) {
        return value > MAX_VALUE || value < -MAX_VALUE;
    }

    public static boolean isFinite(double value) {
        return value <= MAX_VALUE && value >= -MAX_VALUE;
    }

    public boolean isNaN() {
        return value != value;
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static double sum(double x, double y) {
        return x + y;
    }

    public static double max(double x, double y) {
        return Math.max(x, y);
    }

    public static double min(double x, double y) {
        return Math.min(x, y);
    }

    public static int compare(double x, double y) {
        // As signed integers, the bits put -0 below 0, and NaN above everything.
        return x < y ? -1 : x > y ? 1 : Long.compare(doubleToLongBits(x), doubleToLongBits(y));
    }

    @Override
    public int compareTo(Double other) {
        return compare(value, other.value);
    }

    public static int hashCode(double value) {
        return Long.hashCode(doubleToLongBits(value));
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Double box && compare(value, box.value) == 0;
    }

    public Optional<Double> describeConstable() {
        return Optional.of(this);
    }

    @Override
    public byte byteValue() {
        return (byte) value;
    }

    @Override
    public short shortValue() {
        return (short) value;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return value;
    }
}
