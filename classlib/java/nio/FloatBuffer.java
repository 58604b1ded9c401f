package java.nio;

/** A buffer of float values. */
public class FloatBuffer extends Buffer implements Comparable<FloatBuffer> {
    /** Null for a view. */
    private final float[] values;

    FloatBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        values = (traits & VIEW) == 0 ? (float[]) storage : null;
    }

    public static FloatBuffer allocate(int capacity) {
        return wrap(new float[checkCapacity(capacity)]);
    }

    public static FloatBuffer wrap(float[] array) {
        return new FloatBuffer(array, 0, array.length, 0);
    }

    public static FloatBuffer wrap(float[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    @Override
    final int width() {
        return Float.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return Float.floatToRawIntBits(((float[]) array)[index]);
    }

    @Override
    final void store(Object array, int index, long bits) {
        ((float[]) array)[index] = Float.intBitsToFloat((int) bits);
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new FloatBuffer(storage, newOffset, newCapacity, newTraits);
    }

    @Override
    final int compareBits(long first, long second) {
        float x = Float.intBitsToFloat((int) first);
        float y = Float.intBitsToFloat((int) second);
        return x == y ? 0 : Float.compare(x, y);
    }

    @Override
    final int hashBits(long bits) {
        return (int) Float.intBitsToFloat((int) bits);
    }

    @Override
    public FloatBuffer slice() {
        return (FloatBuffer) part(position, remaining());
    }

    @Override
    public FloatBuffer slice(int index, int length) {
        return (FloatBuffer) part(index, length);
    }

    @Override
    public FloatBuffer duplicate() {
        return (FloatBuffer) twin(0);
    }

    public FloatBuffer asReadOnlyBuffer() {
        return (FloatBuffer) twin(READ_ONLY);
    }

    private float at(int index) {
        return values != null ? values[offset + index] : Float.intBitsToFloat((int) bits(index));
    }

    private FloatBuffer set(int index, float value) {
        if (values != null) {
            values[offset + index] = value;
        } else {
            setBits(index, Float.floatToRawIntBits(value));
        }
        return this;
    }

    public float get() {
        return at(nextGet(1));
    }

    public float get(int index) {
        return at(checkGet(index, 1));
    }

    public FloatBuffer put(float value) {
        return set(nextPut(1), value);
    }

    public FloatBuffer put(int index, float value) {
        return set(checkPut(index, 1), value);
    }

    public FloatBuffer get(float[] array) {
        return get(array, 0, array.length);
    }

    public FloatBuffer get(float[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public FloatBuffer get(int index, float[] array) {
        return get(index, array, 0, array.length);
    }

    public FloatBuffer get(int index, float[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public FloatBuffer put(float[] array) {
        return put(array, 0, array.length);
    }

    public FloatBuffer put(float[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public FloatBuffer put(int index, float[] array) {
        return put(index, array, 0, array.length);
    }

    public FloatBuffer put(int index, float[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public FloatBuffer put(FloatBuffer source) {
        putNext(source);
        return this;
    }

    public FloatBuffer put(int index, FloatBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final float[] array() {
        return (float[]) super.array();
    }

    @Override
    public FloatBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public FloatBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public FloatBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public FloatBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public FloatBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public FloatBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public FloatBuffer rewind() {
        super.rewind();
        return this;
    }

    public FloatBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(FloatBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(FloatBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FloatBuffer && hasSameElements((FloatBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    @Override
    public String toString() {
        return describe("Float");
    }

    public ByteOrder order() {
        return elementOrder();
    }
}
