package java.lang;

import java.util.Optional;

/** A boxed long, and operations on longs. */
@SuppressWarnings("deprecation")
public final class Long extends Number implements Comparable<Long> {
    public static final Class<Long> TYPE = Class.primitive('J');
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7fffffffffffffffL;

    private final long value;

    private static final class Small {
        static final Long[] BOXES = new Long[SmallBoxes.COUNT];
    }

    @Deprecated
    public Long(long value) {
        this.value = value;
    }

    @Deprecated
    public Long(String text) throws NumberFormatException {
        value = parseLong(text);
    }

    public static Long valueOf(long value) {
        if (value < SmallBoxes.MIN || value > SmallBoxes.MAX) {
            return new Long(value);
        }
        int index = (int) value - SmallBoxes.MIN;
        Long box = Small.BOXES[index];
        return box != null ? box : (Long) SmallBoxes.fill(Small.BOXES, index, 'J', (int) value);
    }

    public static Long valueOf(String text) throws NumberFormatException {
        return valueOf(parseLong(text));
    }

    public static Long valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseLong(text, radix));
    }

    public static long parseLong(String text) throws NumberFormatException {
        return parseLong(text, 10);
    }

    public static long parseLong(String text, int radix) throws NumberFormatException {
        return IntegerText.parse(text, radix, MAX_VALUE);
    }

    public static long parseLong(CharSequence text, int begin, int end, int radix)
            throws NumberFormatException {
        return IntegerText.parse(text, begin, end, radix, MAX_VALUE);
    }

    public static long parseUnsignedLong(String text) throws NumberFormatException {
        return parseUnsignedLong(text, 10);
    }

    public static long parseUnsignedLong(String text, int radix) throws NumberFormatException {
        return IntegerText.parseUnsigned(text, radix, true);
    }

    public static long parseUnsignedLong(CharSequence text, int begin, int end, int radix)
            throws NumberFormatException {
        return parseUnsignedLong(IntegerText.slice(text, begin, end), radix);
    }

    public static Long decode(String text) throws NumberFormatException {
        return valueOf(IntegerText.decode(text, MAX_VALUE));
    }

    public static Long getLong(String name) {
        return getLong(name, null);
    }

    public static Long getLong(String name, long fallback) {
        return getLong(name, valueOf(fallback));
    }

    public static Long getLong(String name, Long fallback) {
        Long found = IntegerText.property(name, MAX_VALUE);
        return found == null ? fallback : found;
    }

    public static String toString(long value, int radix) {
        return IntegerText.signed(value, radix);
    }

    public static String toUnsignedString(long value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(long value, int radix) {
        return IntegerText.unsigned(value, radix);
    }

    public static String toHexString(long value) {
        return IntegerText.bitGroups(value, 4);
    }

    public static String toOctalString(long value) {
        return IntegerText.bitGroups(value, 3);
    }

    public static String toBinaryString(long value) {
        return IntegerText.bitGroups(value, 1);
    }

    public static int compare(long x, long y) {
        return x < y ? -1 : x > y ? 1 : 0;
    }

    public static int compareUnsigned(long x, long y) {
        return compare(x ^ MIN_VALUE, y ^ MIN_VALUE);
    }

    @Override
    public int compareTo(Long other) {
        return value < other.value ? -1 : value > other.value ? 1 : 0;
    }

    public static int signum(long value) {
        return value < 0 ? -1 : value > 0 ? 1 : 0;
    }

    public static long sum(long x, long y) {
        return x + y;
    }

    public static long max(long x, long y) {
        return Math.max(x, y);
    }

    public static long min(long x, long y) {
        return Math.min(x, y);
    }

    public static long highestOneBit(long value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static long lowestOneBit(long value) {
        return value & -value;
    }

    public static int numberOfTrailingZeros(long value) {
        return bitCount(~value & (value - 1));
    }

    public static long rotateLeft(long value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static long rotateRight(long value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static String toString(long value) {
        return IntegerText.decimal(value);
    }

    @Override
    public String toString() {
        return IntegerText.decimal(value);
    }

    public static int hashCode(long value) {
        return (int) (value ^ value >>> 32);
    }

    @Override
    public int hashCode() {
        return (int) (value ^ value >>> 32);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Long box && box.value == value;
    }

    public Optional<Long> describeConstable() {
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

    public static long divideUnsigned(long dividend, long divisor) {
        if (divisor < 0) {
            return dividend < 0 && dividend >= divisor ? 1 : 0;
        }
        if (dividend >= 0) {
            return dividend / divisor;
        }
        // Halving makes the dividend positive, and leaves the quotient at most one too small.
        long quotient = (dividend >>> 1) / divisor * 2;
        long rest = dividend - quotient * divisor;
        return rest < 0 || rest >= divisor ? quotient + 1 : quotient;
    }

    public static long remainderUnsigned(long dividend, long divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static int numberOfLeadingZeros(long value) {
        int high = (int) (value >>> 32);
        return high != 0
                ? Integer.numberOfLeadingZeros(high)
                : Integer.SIZE + Integer.numberOfLeadingZeros((int) value);
    }

    public static int bitCount(long value) {
        long pairs = value - (value >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        long bytes = (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
        return (int) (bytes * 0x0101010101010101L >>> 56);
    }

    public static long reverse(long value) {
        return join(Integer.reverse((int) value), Integer.reverse((int) (value >>> 32)));
    }

    public static long reverseBytes(long value) {
        return join(Integer.reverseBytes((int) value), Integer.reverseBytes((int) (value >>> 32)));
    }

    private static long join(int high, int low) {
        return (long) high << 32 | low & 0xffffffffL;
    }
}
