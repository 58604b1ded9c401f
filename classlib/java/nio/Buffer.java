package java.nio;

import takt.internal.Bytes;
import takt.internal.Mapping;
import takt.internal.Streaming;

/**
 * A window on a run of primitive values. They lie in an array of their own type or, for a view, in
 * a byte array; those of a direct buffer lie in a DirectMemory. All that does not depend on the
 * type is done here, on each value's bits.
 */
public abstract class Buffer {
    static final int READ_ONLY = 1;
    static final int DIRECT = 2;
    /** The storage is not an array of the buffer's own type. */
    static final int VIEW = 4;
    static final int LITTLE_ENDIAN = 8;

    final Object storage;
    /** Where element 0 lies, counted in the storage's own elements. */
    final int offset;
    final int capacity;
    int traits;
    int position;
    int limit;
    private int mark = -1;
    /** The file region that changes to the storage are written to, or null. */
    Mapping mapping;

    Buffer(Object storage, int offset, int capacity, int traits) {
        this.storage = storage;
        this.offset = offset;
        this.capacity = capacity;
        this.traits = traits;
        limit = capacity;
    }

    /** The bytes in one element. */
    abstract int width();

    /** The bits of an element of an array of this buffer's type. */
    abstract long load(Object array, int index);

    abstract void store(Object array, int index, long bits);

    /** A buffer of the same type on the same storage. */
    abstract Buffer share(int newOffset, int newCapacity, int newTraits);

    /** Orders two elements, given as bits. */
    int compareBits(long first, long second) {
        return Long.compare(first, second);
    }

    /** What an element adds to the hash code. */
    int hashBits(long bits) {
        return (int) bits;
    }

    public final int capacity() {
        return capacity;
    }

    public final int position() {
        return position;
    }

    public Buffer position(int newPosition) {
        if (newPosition < 0 || newPosition > limit) {
            throw outside("newPosition", newPosition, "limit", limit);
        }
        mark = mark > newPosition ? -1 : mark;
        position = newPosition;
        return this;
    }

    public final int limit() {
        return limit;
    }

    public Buffer limit(int newLimit) {
        if (newLimit < 0 || newLimit > capacity) {
            throw outside("newLimit", newLimit, "capacity", capacity);
        }
        mark = mark > newLimit ? -1 : mark;
        position = Math.min(position, newLimit);
        limit = newLimit;
        return this;
    }

    private static IllegalArgumentException outside(String name, int value, String boundName,
            int bound) {
        return new IllegalArgumentException(value < 0 ? name + " < 0: (" + value + " < 0)"
                : name + " > " + boundName + ": (" + value + " > " + bound + ")");
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark < 0) {
            throw new InvalidMarkException();
        }
        position = mark;
        return this;
    }

    public Buffer clear() {
        restart(0, capacity);
        return this;
    }

    public Buffer flip() {
        restart(0, position);
        return this;
    }

    public Buffer rewind() {
        restart(0, limit);
        return this;
    }

    private void restart(int newPosition, int newLimit) {
        position = newPosition;
        limit = newLimit;
        mark = -1;
    }

    public final int remaining() {
        return limit - position;
    }

    public final boolean hasRemaining() {
        return position < limit;
    }

    public boolean isReadOnly() {
        return (traits & READ_ONLY) != 0;
    }

    public boolean isDirect() {
        return (traits & DIRECT) != 0;
    }

    public boolean hasArray() {
        return (traits & (READ_ONLY | DIRECT | VIEW)) == 0;
    }

    public Object array() {
        if ((traits & (DIRECT | VIEW)) != 0) {
            throw new UnsupportedOperationException();
        }
        requireWritable();
        return storage;
    }

    public int arrayOffset() {
        array();
        return offset;
    }

    public abstract Buffer slice();

    public abstract Buffer slice(int index, int length);

    public abstract Buffer duplicate();

    static int checkCapacity(int capacity) {
        if (capacity < 0) {
            throw outside("capacity", capacity, null, 0);
        }
        return capacity;
    }

    /** Narrows a buffer that has just been wrapped around an array. */
    static <B extends Buffer> B window(B buffer, int start, int length) {
        Buffer whole = buffer;
        if ((start | length) < 0 || length > whole.capacity - start) {
            throw new IndexOutOfBoundsException();
        }
        whole.restart(start, start + length);
        return buffer;
    }

    final void requireWritable() {
        if ((traits & READ_ONLY) != 0) {
            throw new ReadOnlyBufferException();
        }
    }

    /** Moves past elements that are about to be read, and returns the index of the first. */
    final int nextGet(int count) {
        int index = position;
        if (count > limit - index) {
            throw new BufferUnderflowException();
        }
        position = index + count;
        return index;
    }

    final int nextPut(int count) {
        int index = position;
        if ((traits & READ_ONLY) != 0) {
            throw new ReadOnlyBufferException();
        }
        if (count > limit - index) {
            throw new BufferOverflowException();
        }
        position = index + count;
        return index;
    }

    final int checkGet(int index, int count) {
        if (index < 0 || count > limit - index) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }

    final int checkPut(int index, int count) {
        requireWritable();
        return checkGet(index, count);
    }

    /** Where an element starts in the storage. */
    int locate(int index) {
        return offset + ((traits & VIEW) == 0 ? index : index * width());
    }

    /** A view's elements come sign-extended, as those of an array do. */
    long bits(int index) {
        if ((traits & VIEW) == 0) {
            return load(storage, offset + index);
        }
        int width = width();
        int unused = Long.SIZE - Byte.SIZE * width;
        return readBytes(offset + index * width, width) << unused >> unused;
    }

    /** These two are for storage that holds bytes. */
    final long readBytes(int at, int width) {
        boolean little = (traits & LITTLE_ENDIAN) != 0;
        return (traits & DIRECT) == 0 ? Bytes.get((byte[]) storage, at, width, little)
                : ((DirectMemory) storage).get(at, width, little);
    }

    final void writeBytes(int at, int width, long bits) {
        boolean little = (traits & LITTLE_ENDIAN) != 0;
        if ((traits & DIRECT) == 0) {
            Bytes.put((byte[]) storage, at, width, little, bits);
        } else {
            ((DirectMemory) storage).put(at, width, little, bits);
        }
    }

    private static void copy(int traits, Object source, int from, Object target, int to,
            int length) {
        if ((traits & DIRECT) == 0) {
            System.arraycopy(source, from, target, to, length);
        } else if (length > 0) {
            DirectMemory.copy(source, from, target, to, length);
        }
    }

    final void setBits(int index, long bits) {
        if ((traits & VIEW) == 0) {
            store(storage, offset + index, bits);
        } else {
            writeBytes(locate(index), width(), bits);
            writeThrough(index, 1);
        }
    }

    /** Follows every change to elements that may lie in a mapped file. */
    final void writeThrough(int index, int count) {
        if (mapping != null) {
            ((DirectMemory) storage).writeTo(mapping, locate(index), count * width());
        }
    }

    /** Gives a new buffer on the same storage this one's mapping. */
    final <B extends Buffer> B related(B other) {
        other.mapping = mapping;
        return other;
    }

    final ByteOrder elementOrder() {
        if ((traits & VIEW) == 0) {
            return ByteOrder.nativeOrder();
        }
        return (traits & LITTLE_ENDIAN) != 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    final Buffer part(int index, int length) {
        Streaming.checkRange(index, length, limit);
        return related(share(locate(index), length, traits));
    }

    final Buffer twin(int moreTraits) {
        Buffer twin = related(share(offset, capacity, traits | moreTraits));
        twin.restart(position, limit);
        twin.mark = mark;
        return twin;
    }

    final void getNext(Object array, int size, int start, int length) {
        Streaming.checkRange(start, length, size);
        copyOut(nextGet(length), array, start, length);
    }

    final void getAt(int index, Object array, int size, int start, int length) {
        Streaming.checkRange(index, length, limit);
        Streaming.checkRange(start, length, size);
        copyOut(index, array, start, length);
    }

    private void copyOut(int index, Object array, int start, int length) {
        if ((traits & VIEW) == 0) {
            copy(traits, storage, offset + index, array, start, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            store(array, start + i, bits(index + i));
        }
    }

    final void putNext(Object array, int size, int start, int length) {
        requireWritable();
        Streaming.checkRange(start, length, size);
        copyIn(nextPut(length), array, start, length);
    }

    final void putAt(int index, Object array, int size, int start, int length) {
        requireWritable();
        Streaming.checkRange(index, length, limit);
        Streaming.checkRange(start, length, size);
        copyIn(index, array, start, length);
    }

    private void copyIn(int index, Object array, int start, int length) {
        if ((traits & VIEW) == 0) {
            copy(traits, array, start, storage, offset + index, length);
            writeThrough(index, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            setBits(index + i, load(array, start + i));
        }
    }

    final void putNext(Buffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        int length = source.remaining();
        int index = nextPut(length);
        copyFrom(source, source.nextGet(length), index, length);
    }

    final void putAt(int index, Buffer source, int start, int length) {
        Streaming.checkRange(index, length, limit);
        Streaming.checkRange(start, length, source.limit);
        requireWritable();
        copyFrom(source, start, index, length);
    }

    /** The two ranges may overlap. */
    private void copyFrom(Buffer source, int start, int index, int length) {
        int from = source.locate(start);
        int to = locate(index);
        if (((traits | source.traits) & VIEW) == 0) {
            copy(traits | source.traits, source.storage, from, storage, to, length);
            writeThrough(index, length);
            return;
        }
        for (int done = 0; done < length; done++) {
            int i = to > from ? length - 1 - done : done;
            setBits(index + i, source.bits(start + i));
        }
    }

    final void moveToFront() {
        requireWritable();
        int length = remaining();
        copy(traits, storage, locate(position), storage, offset, locate(length) - offset);
        writeThrough(0, length);
        restart(length, capacity);
    }

    final int firstDifference(Buffer other) {
        int shared = Math.min(remaining(), other.remaining());
        for (int i = 0; i < shared; i++) {
            long mine = bits(position + i);
            long theirs = other.bits(other.position + i);
            if (mine != theirs && compareBits(mine, theirs) != 0) {
                return i;
            }
        }
        return remaining() == other.remaining() ? -1 : shared;
    }

    final boolean hasSameElements(Buffer other) {
        return remaining() == other.remaining() && firstDifference(other) < 0;
    }

    final int compareElements(Buffer other) {
        int i = firstDifference(other);
        if (i < 0 || i == remaining() || i == other.remaining()) {
            return remaining() - other.remaining();
        }
        return compareBits(bits(position + i), other.bits(other.position + i));
    }

    final int hashElements() {
        int hash = 1;
        for (int i = limit - 1; i >= position; i--) {
            hash = 31 * hash + hashBits(bits(i));
        }
        return hash;
    }

    /** Names the kind of buffer as OpenJDK does, since programs print it. */
    final String describe(String type) {
        String name = (isDirect() ? "Direct" : (traits & VIEW) != 0 ? "ByteBufferAs" : "Heap")
                + type + (isReadOnly() ? "BufferR" : "Buffer");
        if ((traits & VIEW) != 0) {
            boolean little = (traits & LITTLE_ENDIAN) != 0;
            name += isDirect() ? (elementOrder() == ByteOrder.nativeOrder() ? "U" : "S") : little
                    ? "L" : "B";
        }
        return "java.nio." + name + "[pos=" + position + " lim=" + limit + " cap=" + capacity + "]";
    }
}
