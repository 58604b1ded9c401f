package java.lang;

/** A boxed short, and operations on shorts. */
@SuppressWarnings("deprecation")
public final class Short extends Number implements Comparable<Short> {
    public static final Class<Short> TYPE = Class.primitive('S');
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;

    private final short value;

    private static final class Small {
        static final Short[] BOXES = new Short[SmallBoxes.COUNT];
    }

    @Deprecated
    public Short(short value) {
        this.value = value;
    }

    @Deprecated
    public Short(String text) throws NumberFormatException {
        value = parseShort(text);
    }

    public static Short valueOf(short value) {
        if (value < SmallBoxes.MIN || value > SmallBoxes.MAX) {
            return new Short(value);
        }
        int index = value - SmallBoxes.MIN;
        Short box = Small.BOXES[index];
        return box != null ? box : (Short) SmallBoxes.fill(Small.BOXES, index, 'S', value);
    }

    public static Short valueOf(String text) throws NumberFormatException {
        return valueOf(parseShort(text));
    }

    public static Short valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseShort(text, radix));
    }

    public static short parseShort(String text) throws NumberFormatException {
        return parseShort(text, 10);
    }

    public static short parseShort(String text, int radix) throws NumberFormatException {
        return (short) IntegerText.parseNarrow(text, radix, MAX_VALUE);
    }

    public static Short decode(String text) throws NumberFormatException {
        return valueOf((short) IntegerText.decodeNarrow(text, MAX_VALUE));
    }

    public static int toUnsignedInt(short value) {
        return value & 0xffff;
    }

    public static long toUnsignedLong(short value) {
        return value & 0xffff;
    }

    public static int compareUnsigned(short x, short y) {
        return (x & 0xffff) - (y & 0xffff);
    }

    public static int compare(short x, short y) {
        return x - y;
    }

    @Override
    public int compareTo(Short other) {
        return value - other.value;
    }

    public static String toString(short value) {
        return IntegerText.decimal(value);
    }

    @Override
    public String toString() {
        return IntegerText.decimal(value);
    }

    public static int hashCode(short value) {
        return value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Short box && box.value == value;
    }

    @Override
    public byte byteValue() {
        return (byte) value;
    }

    @Override
    public short shortValue() {
        return value;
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

    public static short reverseBytes(short value) {
        return (short) (value << 8 | value >> 8 & 0xff);
    }
}
