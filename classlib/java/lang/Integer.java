package java.lang;

import java.util.Optional;

/** A boxed int, and operations on ints. */
@SuppressWarnings("deprecation")
public final class Integer extends Number implements Comparable<Integer> {
    public static final Class<Integer> TYPE = Class.primitive('I');
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7fffffff;

    private final int value;

    private static final class Small {
        static final Integer[] BOXES = new Integer[SmallBoxes.COUNT];
    }

    @Deprecated
    public Integer(int value) {
        this.value = value;
    }

    @Deprecated
    public Integer(String text) throws NumberFormatException {
        value = parseInt(text);
    }

    public static Integer valueOf(int value) {
        if (value < SmallBoxes.MIN || value > SmallBoxes.MAX) {
            return new Integer(value);
        }
        int index = value - SmallBoxes.MIN;
        Integer box = Small.BOXES[index];
        return box != null ? box : (Integer) SmallBoxes.fill(Small.BOXES, index, 'I', value);
    }

    public static Integer valueOf(String text) throws NumberFormatException {
        return valueOf(parseInt(text));
    }

    public static Integer valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseInt(text, radix));
    }

    public static int parseInt(String text) throws NumberFormatException {
        return parseInt(text, 10);
    }

    public static int parseInt(String text, int radix) throws NumberFormatException {
        return (int) IntegerText.parse(text, radix, MAX_VALUE);
    }

    public static int parseInt(CharSequence text, int begin, int end, int radix)
            throws NumberFormatException {
        return (int) IntegerText.parse(text, begin, end, radix, MAX_VALUE);
    }

    public static int parseUnsignedInt(String text) throws NumberFormatException {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(String text, int radix) throws NumberFormatException {
        return (int) IntegerText.parseUnsigned(text, radix, false);
    }

    public static int parseUnsignedInt(CharSequence text, int begin, int end, int radix)
            throws NumberFormatException {
        return parseUnsignedInt(IntegerText.slice(text, begin, end), radix);
    }

    public static Integer decode(String text) throws NumberFormatException {
        return valueOf((int) IntegerText.decode(text, MAX_VALUE));
    }

    public static Integer getInteger(String name) {
        return getInteger(name, null);
    }

    public static Integer getInteger(String name, int fallback) {
        return getInteger(name, valueOf(fallback));
    }

    public static Integer getInteger(String name, Integer fallback) {
        Long found = IntegerText.property(name, MAX_VALUE);
        return found == null ? fallback : valueOf(found.intValue());
    }

    public static String toString(int value, int radix) {
        return IntegerText.signed(value, radix);
    }

    public static String toUnsignedString(int value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(int value, int radix) {
        return IntegerText.unsigned(toUnsignedLong(value), radix);
    }

    public static String toHexString(int value) {
        return IntegerText.bitGroups(toUnsignedLong(value), 4);
    }

    public static String toOctalString(int value) {
        return IntegerText.bitGroups(toUnsignedLong(value), 3);
    }

    public static String toBinaryString(int value) {
        return IntegerText.bitGroups(toUnsignedLong(value), 1);
    }

    public static int compare(int x, int y) {
        return x < y ? -1 : x > y ? 1 : 0;
    }

    public static int compareUnsigned(int x, int y) {
        return compare(x ^ MIN_VALUE, y ^ MIN_VALUE);
    }

    @Override
    public int compareTo(Integer other) {
        return value < other.value ? -1 : value > other.value ? 1 : 0;
    }

    public static int signum(int value) {
        return value < 0 ? -1 : value > 0 ? 1 : 0;
    }

    public static int sum(int x, int y) {
        return x + y;
    }

    public static int max(int x, int y) {
        return Math.max(x, y);
    }

    public static int min(int x, int y) {
        return Math.min(x, y);
    }

    public static int highestOneBit(int value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static int lowestOneBit(int value) {
        return value & -value;
    }

    public static int numberOfTrailingZeros(int value) {
        return bitCount(~value & (value - 1));
    }

    public static int rotateLeft(int value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static int rotateRight(int value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static String toString(int value) {
        return IntegerText.decimal(value);
    }

    @Override
    public String toString() {
        return IntegerText.decimal(value);
    }

    public static int hashCode(int value) {
        return value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Integer box && box.value == value;
    }

    public Optional<Integer> describeConstable() {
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
        return value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    public static long toUnsignedLong(int value) {
        return value & 0xffffffffL;
    }

    public static int divideUnsigned(int dividend, int divisor) {
        return (int) ((dividend & 0xffffffffL) / (divisor & 0xffffffffL));
    }

    public static int remainderUnsigned(int dividend, int divisor) {
        return (int) ((dividend & 0xffffffffL) % (divisor & 0xffffffffL));
    }

    public static int numberOfLeadingZeros(int value) {
        if (value <= 0) {
            return value == 0 ? SIZE : 0;
        }
        // Conversion to double is exact, and puts the top bit's position in the exponent.
        return SIZE - 1 + Double.MAX_EXPONENT - (int) (Double.doubleToRawLongBits(value) >> 52);
    }

    public static int bitCount(int value) {
        int pairs = value - (value >>> 1 & 0x55555555);
        int nibbles = (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
        int bytes = (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f;
        return bytes * 0x01010101 >>> 24;
    }

    public static int reverse(int value) {
        int pairs = (value & 0x55555555) << 1 | value >>> 1 & 0x55555555;
        int nibbles = (pairs & 0x33333333) << 2 | pairs >>> 2 & 0x33333333;
        return reverseBytes((nibbles & 0x0f0f0f0f) << 4 | nibbles >>> 4 & 0x0f0f0f0f);
    }

    public static int reverseBytes(int value) {
        int halves = (value & 0x00ff00ff) << 8 | value >>> 8 & 0x00ff00ff;
        return halves << 16 | halves >>> 16;
    }
}
