package java.lang;

/** A boxed byte, and operations on bytes. */
@SuppressWarnings("deprecation")
public final class Byte extends Number implements Comparable<Byte> {
    public static final Class<Byte> TYPE = Class.primitive('B');
    public static final int SIZE = 8;
    public static final int BYTES = 1;
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;

    private final byte value;

    private static final class Small {
        static final Byte[] BOXES = new Byte[SmallBoxes.COUNT];
    }

    @Deprecated
    public Byte(byte value) {
        this.value = value;
    }

    @Deprecated
    public Byte(String text) throws NumberFormatException {
        value = parseByte(text);
    }

    public static Byte valueOf(byte value) {
        int index = value - SmallBoxes.MIN;
        Byte box = Small.BOXES[index];
        return box != null ? box : (Byte) SmallBoxes.fill(Small.BOXES, index, 'B', value);
    }

    public static Byte valueOf(String text) throws NumberFormatException {
        return valueOf(parseByte(text));
    }

    public static Byte valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseByte(text, radix));
    }

    public static byte parseByte(String text) throws NumberFormatException {
        return parseByte(text, 10);
    }

    public static byte parseByte(String text, int radix) throws NumberFormatException {
        return (byte) IntegerText.parseNarrow(text, radix, MAX_VALUE);
    }

    public static Byte decode(String text) throws NumberFormatException {
        return valueOf((byte) IntegerText.decodeNarrow(text, MAX_VALUE));
    }

    public static int toUnsignedInt(byte value) {
        return value & 0xff;
    }

    public static long toUnsignedLong(byte value) {
        return value & 0xff;
    }

    public static int compareUnsigned(byte x, byte y) {
        return (x & 0xff) - (y & 0xff);
    }

    public static int compare(byte x, byte y) {
        return x - y;
    }

    @Override
    public int compareTo(Byte other) {
        return value - other.value;
    }

    public static String toString(byte value) {
        return IntegerText.decimal(value);
    }

    @Override
    public String toString() {
        return IntegerText.decimal(value);
    }

    public static int hashCode(byte value) {
        return value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Byte box && box.value == value;
    }

    @Override
    public byte byteValue() {
        return value;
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
}
