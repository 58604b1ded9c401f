package java.nio;

/** A buffer of int values. */
public class IntBuffer extends Buffer implements Comparable<IntBuffer> {
    /** Null for a view. */
    private final int[] values;

    IntBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        values = (traits & VIEW) == 0 ? (int[]) storage : null;
    }

    public static IntBuffer allocate(int capacity) {
        return wrap(new int[checkCapacity(capacity)]);
    }

    public static IntBuffer wrap(int[] array) {
        return new IntBuffer(array, 0, array.length, 0);
    }

    public static IntBuffer wrap(int[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    @Override
    final int width() {
        return Integer.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return ((int[]) array)[index];
    }

    @Override
    final void store(Object array, int index, long bits) {
        ((int[]) array)[index] = (int) bits;
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new IntBuffer(storage, newOffset, newCapacity, newTraits);
    }

    @Override
    public IntBuffer slice() {
        return (IntBuffer) part(position, remaining());
    }

    @Override
    public IntBuffer slice(int index, int length) {
        return (IntBuffer) part(index, length);
    }

    @Override
    public IntBuffer duplicate() {
        return (IntBuffer) twin(0);
    }

    public IntBuffer asReadOnlyBuffer() {
        return (IntBuffer) twin(READ_ONLY);
    }

    private int at(int index) {
        return values != null ? values[offset + index] : (int) bits(index);
    }

    private IntBuffer set(int index, int value) {
        if (values != null) {
            values[offset + index] = value;
        } else {
            setBits(index, value);
        }
        return this;
    }

    public int get() {
        return at(nextGet(1));
    }

    public int get(int index) {
        return at(checkGet(index, 1));
    }

    public IntBuffer put(int value) {
        return set(nextPut(1), value);
    }

    public IntBuffer put(int index, int value) {
        return set(checkPut(index, 1), value);
    }

    public IntBuffer get(int[] array) {
        return get(array, 0, array.length);
    }

    public IntBuffer get(int[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public IntBuffer get(int index, int[] array) {
        return get(index, array, 0, array.length);
    }

    public IntBuffer get(int index, int[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public IntBuffer put(int[] array) {
        return put(array, 0, array.length);
    }

    public IntBuffer put(int[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public IntBuffer put(int index, int[] array) {
        return put(index, array, 0, array.length);
    }

    public IntBuffer put(int index, int[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public IntBuffer put(IntBuffer source) {
        putNext(source);
        return this;
    }

    public IntBuffer put(int index, IntBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final int[] array() {
        return (int[]) super.array();
    }

    @Override
    public IntBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public IntBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public IntBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public IntBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public IntBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public IntBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public IntBuffer rewind() {
        super.rewind();
        return this;
    }

    public IntBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(IntBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(IntBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntBuffer && hasSameElements((IntBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    @Override
    public String toString() {
        return describe("Int");
    }

    public ByteOrder order() {
        return elementOrder();
    }
}
