package java.nio;

/** A buffer of double values. */
public class DoubleBuffer extends Buffer implements Comparable<DoubleBuffer> {
    /** Null for a view. */
    private final double[] values;

    DoubleBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        values = (traits & VIEW) == 0 ? (double[]) storage : null;
    }

    public static DoubleBuffer allocate(int capacity) {
        return wrap(new double[checkCapacity(capacity)]);
    }

    public static DoubleBuffer wrap(double[] array) {
        return new DoubleBuffer(array, 0, array.length, 0);
    }

    public static DoubleBuffer wrap(double[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    @Override
    final int width() {
        return Double.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return Double.doubleToRawLongBits(((double[]) array)[index]);
    }

    @Override
    final void store(Object array, int index, long bits) {
        ((double[]) array)[index] = Double.longBitsToDouble(bits);
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new DoubleBuffer(storage, newOffset, newCapacity, newTraits);
    }

    @Override
    final int compareBits(long first, long second) {
        double x = Double.longBitsToDouble(first);
        double y = Double.longBitsToDouble(second);
        return x == y ? 0 : Double.compare(x, y);
    }

    @Override
    final int hashBits(long bits) {
        return (int) Double.longBitsToDouble(bits);
    }

    @Override
    public DoubleBuffer slice() {
        return (DoubleBuffer) part(position, remaining());
    }

    @Override
    public DoubleBuffer slice(int index, int length) {
        return (DoubleBuffer) part(index, length);
    }

    @Override
    public DoubleBuffer duplicate() {
        return (DoubleBuffer) twin(0);
    }

    public DoubleBuffer asReadOnlyBuffer() {
        return (DoubleBuffer) twin(READ_ONLY);
    }

    private double at(int index) {
        return values != null ? values[offset + index] : Double.longBitsToDouble(bits(index));
    }

    private DoubleBuffer set(int index, double value) {
        if (values != null) {
            values[offset + index] = value;
        } else {
            setBits(index, Double.doubleToRawLongBits(value));
        }
        return this;
    }

    public double get() {
        return at(nextGet(1));
    }

    public double get(int index) {
        return at(checkGet(index, 1));
    }

    public DoubleBuffer put(double value) {
        return set(nextPut(1), value);
    }

    public DoubleBuffer put(int index, double value) {
        return set(checkPut(index, 1), value);
    }

    public DoubleBuffer get(double[] array) {
        return get(array, 0, array.length);
    }

    public DoubleBuffer get(double[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public DoubleBuffer get(int index, double[] array) {
        return get(index, array, 0, array.length);
    }

    public DoubleBuffer get(int index, double[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public DoubleBuffer put(double[] array) {
        return put(array, 0, array.length);
    }

    public DoubleBuffer put(double[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public DoubleBuffer put(int index, double[] array) {
        return put(index, array, 0, array.length);
    }

    public DoubleBuffer put(int index, double[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public DoubleBuffer put(DoubleBuffer source) {
        putNext(source);
        return this;
    }

    public DoubleBuffer put(int index, DoubleBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final double[] array() {
        return (double[]) super.array();
    }

    @Override
    public DoubleBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public DoubleBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public DoubleBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public DoubleBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public DoubleBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public DoubleBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public DoubleBuffer rewind() {
        super.rewind();
        return this;
    }

    public DoubleBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(DoubleBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(DoubleBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DoubleBuffer && hasSameElements((DoubleBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    @Override
    public String toString() {
        return describe("Double");
    }

    public ByteOrder order() {
        return elementOrder();
    }
}
