package java.nio;

/** A buffer of short values. */
public class ShortBuffer extends Buffer implements Comparable<ShortBuffer> {
    /** Null for a view. */
    private final short[] values;

    ShortBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        values = (traits & VIEW) == 0 ? (short[]) storage : null;
    }

    public static ShortBuffer allocate(int capacity) {
        return wrap(new short[checkCapacity(capacity)]);
    }

    public static ShortBuffer wrap(short[] array) {
        return new ShortBuffer(array, 0, array.length, 0);
    }

    public static ShortBuffer wrap(short[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    @Override
    final int width() {
        return Short.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return ((short[]) array)[index];
    }

    @Override
    final void store(Object array, int index, long bits) {
        ((short[]) array)[index] = (short) bits;
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new ShortBuffer(storage, newOffset, newCapacity, newTraits);
    }

    @Override
    final int compareBits(long first, long second) {
        return (int) (first - second);
    }

    @Override
    public ShortBuffer slice() {
        return (ShortBuffer) part(position, remaining());
    }

    @Override
    public ShortBuffer slice(int index, int length) {
        return (ShortBuffer) part(index, length);
    }

    @Override
    public ShortBuffer duplicate() {
        return (ShortBuffer) twin(0);
    }

    public ShortBuffer asReadOnlyBuffer() {
        return (ShortBuffer) twin(READ_ONLY);
    }

    private short at(int index) {
        return values != null ? values[offset + index] : (short) bits(index);
    }

    private ShortBuffer set(int index, short value) {
        if (values != null) {
            values[offset + index] = value;
        } else {
            setBits(index, value);
        }
        return this;
    }

    public short get() {
        return at(nextGet(1));
    }

    public short get(int index) {
        return at(checkGet(index, 1));
    }

    public ShortBuffer put(short value) {
        return set(nextPut(1), value);
    }

    public ShortBuffer put(int index, short value) {
        return set(checkPut(index, 1), value);
    }

    public ShortBuffer get(short[] array) {
        return get(array, 0, array.length);
    }

    public ShortBuffer get(short[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public ShortBuffer get(int index, short[] array) {
        return get(index, array, 0, array.length);
    }

    public ShortBuffer get(int index, short[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public ShortBuffer put(short[] array) {
        return put(array, 0, array.length);
    }

    public ShortBuffer put(short[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public ShortBuffer put(int index, short[] array) {
        return put(index, array, 0, array.length);
    }

    public ShortBuffer put(int index, short[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public ShortBuffer put(ShortBuffer source) {
        putNext(source);
        return this;
    }

    public ShortBuffer put(int index, ShortBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final short[] array() {
        return (short[]) super.array();
    }

    @Override
    public ShortBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public ShortBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public ShortBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public ShortBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public ShortBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public ShortBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public ShortBuffer rewind() {
        super.rewind();
        return this;
    }

    public ShortBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(ShortBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(ShortBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ShortBuffer && hasSameElements((ShortBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    @Override
    public String toString() {
        return describe("Short");
    }

    public ByteOrder order() {
        return elementOrder();
    }
}
