package java.nio;

import takt.internal.Bytes;

/** A buffer of bytes, which can also be read and written as larger values. */
public class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    /** Null for a direct buffer. */
    private final byte[] bytes;

    ByteBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        bytes = (traits & DIRECT) == 0 ? (byte[]) storage : null;
    }

    public static ByteBuffer allocateDirect(int capacity) {
        DirectMemory memory = new DirectMemory(new byte[checkCapacity(capacity)]);
        return new MappedByteBuffer(memory, 0, capacity, DIRECT);
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] array) {
        return new ByteBuffer(array, 0, array.length, 0);
    }

    public static ByteBuffer wrap(byte[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    @Override
    final int width() {
        return Byte.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return array instanceof byte[] values ? values[index] : (byte) readBytes(index, 1);
    }

    @Override
    final void store(Object array, int index, long bits) {
        if (array instanceof byte[] values) {
            values[index] = (byte) bits;
        } else {
            writeBytes(index, 1, bits);
        }
    }

    @Override
    final Buffer share(int newOffset, int newCapacity, int newTraits) {
        int bigEndian = newTraits & ~LITTLE_ENDIAN;
        return isDirect() ? new MappedByteBuffer(storage, newOffset, newCapacity, bigEndian)
                : new ByteBuffer(bytes, newOffset, newCapacity, bigEndian);
    }

    @Override
    final int compareBits(long first, long second) {
        return (int) (first - second);
    }

    @Override
    public ByteBuffer slice() {
        return (ByteBuffer) part(position, remaining());
    }

    @Override
    public ByteBuffer slice(int index, int length) {
        return (ByteBuffer) part(index, length);
    }

    @Override
    public ByteBuffer duplicate() {
        return (ByteBuffer) twin(0);
    }

    public ByteBuffer asReadOnlyBuffer() {
        return (ByteBuffer) twin(READ_ONLY);
    }

    public byte get() {
        if (position >= limit) {
            throw new BufferUnderflowException();
        }
        return bytes != null ? bytes[offset + position++] : (byte) number(position++, 1);
    }

    public byte get(int index) {
        if (index < 0 || index >= limit) {
            throw new IndexOutOfBoundsException();
        }
        return bytes != null ? bytes[offset + index] : (byte) number(index, 1);
    }

    public ByteBuffer put(byte value) {
        if (bytes == null) {
            return setNumber(nextPut(1), 1, value);
        }
        bytes[offset + nextPut(1)] = value;
        return this;
    }

    public ByteBuffer put(int index, byte value) {
        if (bytes == null) {
            return setNumber(checkPut(index, 1), 1, value);
        }
        bytes[offset + checkPut(index, 1)] = value;
        return this;
    }

    public ByteBuffer get(byte[] array) {
        return get(array, 0, array.length);
    }

    public ByteBuffer get(byte[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public ByteBuffer get(int index, byte[] array) {
        return get(index, array, 0, array.length);
    }

    public ByteBuffer get(int index, byte[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public ByteBuffer put(byte[] array) {
        return put(array, 0, array.length);
    }

    public ByteBuffer put(byte[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public ByteBuffer put(int index, byte[] array) {
        return put(index, array, 0, array.length);
    }

    public ByteBuffer put(int index, byte[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public ByteBuffer put(ByteBuffer source) {
        putNext(source);
        return this;
    }

    public ByteBuffer put(int index, ByteBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final byte[] array() {
        return (byte[]) super.array();
    }

    @Override
    public ByteBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public ByteBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public ByteBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public ByteBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public ByteBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public ByteBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public ByteBuffer rewind() {
        super.rewind();
        return this;
    }

    public ByteBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(ByteBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(ByteBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ByteBuffer && hasSameElements((ByteBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    @Override
    public String toString() {
        return describe("Byte");
    }

    public final ByteOrder order() {
        return (traits & LITTLE_ENDIAN) != 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    public final ByteBuffer order(ByteOrder order) {
        traits = order == ByteOrder.BIG_ENDIAN ? traits & ~LITTLE_ENDIAN : traits | LITTLE_ENDIAN;
        return this;
    }

    /** Counts from the start of the array, which may move but is always aligned to 8 bytes. */
    public final int alignmentOffset(int index, int unitSize) {
        if (index < 0) {
            throw new IllegalArgumentException("Index less than zero: " + index);
        }
        if (Integer.bitCount(unitSize) != 1 || unitSize < 0) {
            throw new IllegalArgumentException("Unit size not a power of two: " + unitSize);
        }
        if (unitSize > Long.BYTES && !isDirect()) {
            throw new UnsupportedOperationException(
                    "Unit size unsupported for non-direct buffers: " + unitSize);
        }
        return offset + index & unitSize - 1;
    }

    public final ByteBuffer alignedSlice(int unitSize) {
        int start = position + (-alignmentOffset(position, unitSize) & unitSize - 1);
        int end = limit - alignmentOffset(limit, unitSize);
        return start > end ? slice(position, 0) : slice(start, end - start);
    }

    private long number(int index, int width) {
        return bytes == null ? readBytes(offset + index, width)
                : Bytes.get(bytes, offset + index, width, (traits & LITTLE_ENDIAN) != 0);
    }

    private ByteBuffer setNumber(int index, int width, long bits) {
        if (bytes != null) {
            Bytes.put(bytes, offset + index, width, (traits & LITTLE_ENDIAN) != 0, bits);
        } else {
            writeBytes(offset + index, width, bits);
            writeThrough(index, width);
        }
        return this;
    }

    public char getChar() {
        return (char) number(nextGet(2), 2);
    }

    public char getChar(int index) {
        return (char) number(checkGet(index, 2), 2);
    }

    public ByteBuffer putChar(char value) {
        return setNumber(nextPut(2), 2, value);
    }

    public ByteBuffer putChar(int index, char value) {
        return setNumber(checkPut(index, 2), 2, value);
    }

    public CharBuffer asCharBuffer() {
        return related(new CharBuffer(storage, offset + position, remaining() / 2, traits | VIEW));
    }

    public short getShort() {
        return (short) number(nextGet(2), 2);
    }

    public short getShort(int index) {
        return (short) number(checkGet(index, 2), 2);
    }

    public ByteBuffer putShort(short value) {
        return setNumber(nextPut(2), 2, value);
    }

    public ByteBuffer putShort(int index, short value) {
        return setNumber(checkPut(index, 2), 2, value);
    }

    public ShortBuffer asShortBuffer() {
        return related(new ShortBuffer(storage, offset + position, remaining() / 2, traits | VIEW));
    }

    public int getInt() {
        return (int) number(nextGet(4), 4);
    }

    public int getInt(int index) {
        return (int) number(checkGet(index, 4), 4);
    }

    public ByteBuffer putInt(int value) {
        return setNumber(nextPut(4), 4, value);
    }

    public ByteBuffer putInt(int index, int value) {
        return setNumber(checkPut(index, 4), 4, value);
    }

    public IntBuffer asIntBuffer() {
        return related(new IntBuffer(storage, offset + position, remaining() / 4, traits | VIEW));
    }

    public long getLong() {
        return number(nextGet(8), 8);
    }

    public long getLong(int index) {
        return number(checkGet(index, 8), 8);
    }

    public ByteBuffer putLong(long value) {
        return setNumber(nextPut(8), 8, value);
    }

    public ByteBuffer putLong(int index, long value) {
        return setNumber(checkPut(index, 8), 8, value);
    }

    public LongBuffer asLongBuffer() {
        return related(new LongBuffer(storage, offset + position, remaining() / 8, traits | VIEW));
    }

    public float getFloat() {
        return Float.intBitsToFloat((int) number(nextGet(4), 4));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat((int) number(checkGet(index, 4), 4));
    }

    public ByteBuffer putFloat(float value) {
        return setNumber(nextPut(4), 4, Float.floatToRawIntBits(value));
    }

    public ByteBuffer putFloat(int index, float value) {
        return setNumber(checkPut(index, 4), 4, Float.floatToRawIntBits(value));
    }

    public FloatBuffer asFloatBuffer() {
        return related(new FloatBuffer(storage, offset + position, remaining() / 4, traits | VIEW));
    }

    public double getDouble() {
        return Double.longBitsToDouble(number(nextGet(8), 8));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(number(checkGet(index, 8), 8));
    }

    public ByteBuffer putDouble(double value) {
        return setNumber(nextPut(8), 8, Double.doubleToRawLongBits(value));
    }

    public ByteBuffer putDouble(int index, double value) {
        return setNumber(checkPut(index, 8), 8, Double.doubleToRawLongBits(value));
    }

    public DoubleBuffer asDoubleBuffer() {
        return related(
                new DoubleBuffer(storage, offset + position, remaining() / 8, traits | VIEW));
    }
}
