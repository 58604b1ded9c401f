package java.nio;

/** A buffer of long values. */
public class LongBuffer extends Buffer implements Comparable<LongBuffer> {
    /** Null for a view. */
    private final long[] values;

    LongBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        values = (traits & VIEW) == 0 ? (long[]) storage : null;
    }

    public static LongBuffer allocate(int capacity) {
        return wrap(new long[checkCapacity(capacity)]);
    }

    public static LongBuffer wrap(long[] array) {
        return new LongBuffer(array, 0, array.length, 0);
    }

    public static LongBuffer wrap(long[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    @Override
    final int width() {
        return Long.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return ((long[]) array)[index];
    }

    @Override
    final void store(Object array, int index, long bits) {
        ((long[]) array)[index] = bits;
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new LongBuffer(storage, newOffset, newCapacity, newTraits);
    }

    @Override
    public LongBuffer slice() {
        return (LongBuffer) part(position, remaining());
    }

    @Override
    public LongBuffer slice(int index, int length) {
        return (LongBuffer) part(index, length);
    }

    @Override
    public LongBuffer duplicate() {
        return (LongBuffer) twin(0);
    }

    public LongBuffer asReadOnlyBuffer() {
        return (LongBuffer) twin(READ_ONLY);
    }

    private long at(int index) {
        return values != null ? values[offset + index] : bits(index);
    }

    private LongBuffer set(int index, long value) {
        if (values != null) {
            values[offset + index] = value;
        } else {
            setBits(index, value);
        }
        return this;
    }

    public long get() {
        return at(nextGet(1));
    }

    public long get(int index) {
        return at(checkGet(index, 1));
    }

    public LongBuffer put(long value) {
        return set(nextPut(1), value);
    }

    public LongBuffer put(int index, long value) {
        return set(checkPut(index, 1), value);
    }

    public LongBuffer get(long[] array) {
        return get(array, 0, array.length);
    }

    public LongBuffer get(long[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public LongBuffer get(int index, long[] array) {
        return get(index, array, 0, array.length);
    }

    public LongBuffer get(int index, long[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public LongBuffer put(long[] array) {
        return put(array, 0, array.length);
    }

    public LongBuffer put(long[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public LongBuffer put(int index, long[] array) {
        return put(index, array, 0, array.length);
    }

    public LongBuffer put(int index, long[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public LongBuffer put(LongBuffer source) {
        putNext(source);
        return this;
    }

    public LongBuffer put(int index, LongBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final long[] array() {
        return (long[]) super.array();
    }

    @Override
    public LongBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public LongBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public LongBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public LongBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public LongBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public LongBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public LongBuffer rewind() {
        super.rewind();
        return this;
    }

    public LongBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(LongBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(LongBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongBuffer && hasSameElements((LongBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    @Override
    public String toString() {
        return describe("Long");
    }

    public ByteOrder order() {
        return elementOrder();
    }
}
