package java.lang;

import java.util.Optional;

/** A boxed float, and operations on floats. */
@SuppressWarnings("deprecation")
public final class Float extends Number implements Comparable<Float> {
    public static final Class<Float> TYPE = Class.primitive('F');
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final float MAX_VALUE = 0x1.fffffep127f;
    public static final float MIN_NORMAL = 0x1p-126f;
    public static final float MIN_VALUE = 0x1p-149f;
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -POSITIVE_INFINITY;
    public static final float NaN = 0.0f / 0.0f;

    private static final int NAN_BITS = 0x7fc00000;

    private final float value;

    @Deprecated
    public Float(float value) {
        this.value = value;
    }

    @Deprecated
    public Float(double value) {
        this.value = (float) value;
    }

    @Deprecated
    public Float(String text) throws NumberFormatException {
        value = parseFloat(text);
    }

    public static native int floatToRawIntBits(float value);

    public static native float intBitsToFloat(int bits);

    public static int floatToIntBits(float value) {
        return value != value ? NAN_BITS : floatToRawIntBits(value);
    }

    public static Float valueOf(float value) {
        return new Float(value);
    }

    public static Float valueOf(String text) throws NumberFormatException {
        return new Float(parseFloat(text));
    }

    public static float parseFloat(String text) throws NumberFormatException {
        return (float) FloatParser.parse(text, true);
    }

    public static String toString(float value) {
        return FloatText.decimal(value, true);
    }

    public static String toHexString(float value) {
        return FloatText.hexadecimal(value, MIN_EXPONENT);
    }

    @Override
    public String toString() {
        return FloatText.decimal(value, true);
    }

    public static boolean isNaN(float value) {
        return value != value;
    }

    public static boolean isInfinite(float value) {
        return value > MAX_VALUE || value < -MAX_VALUE;
    }

    public static boolean isFinite(float value) {
        return value <= MAX_VALUE && value >= -MAX_VALUE;
    }

    public boolean isNaN() {
        return value != value;
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static float sum(float x, float y) {
        return x + y;
    }

    public static float max(float x, float y) {
        return Math.max(x, y);
    }

    public static float min(float x, float y) {
        return Math.min(x, y);
    }

    public static int compare(float x, float y) {
        // As signed integers, the bits put -0 below 0, and NaN above everything.
        return x < y ? -1 : x > y ? 1 : Integer.compare(floatToIntBits(x), floatToIntBits(y));
    }

    @Override
    public int compareTo(Float other) {
        return compare(value, other.value);
    }

    public static int hashCode(float value) {
        return floatToIntBits(value);
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Float box && compare(value, box.value) == 0;
    }

    public Optional<Float> describeConstable() {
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
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }
}
