package java.nio;

import takt.internal.Streaming;

/** A direct byte buffer. One that maps a file holds a copy of the region, made at that moment. */
public class MappedByteBuffer extends ByteBuffer {
    MappedByteBuffer(byte[] bytes, int offset, int capacity, int traits) {
        super(bytes, offset, capacity, traits);
    }

    public final boolean isLoaded() {
        return true;
    }

    public final MappedByteBuffer load() {
        return this;
    }

    /** Has nothing to write, since only read-only and private mappings exist. */
    public final MappedByteBuffer force() {
        return this;
    }

    public final MappedByteBuffer force(int index, int length) {
        Streaming.checkRange(index, length, capacity);
        return this;
    }

    public final MappedByteBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    public final MappedByteBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    public final MappedByteBuffer mark() {
        super.mark();
        return this;
    }

    public final MappedByteBuffer reset() {
        super.reset();
        return this;
    }

    public final MappedByteBuffer clear() {
        super.clear();
        return this;
    }

    public final MappedByteBuffer flip() {
        super.flip();
        return this;
    }

    public final MappedByteBuffer rewind() {
        super.rewind();
        return this;
    }

    public MappedByteBuffer slice() {
        return (MappedByteBuffer) super.slice();
    }

    public MappedByteBuffer slice(int index, int length) {
        return (MappedByteBuffer) super.slice(index, length);
    }

    public MappedByteBuffer duplicate() {
        return (MappedByteBuffer) super.duplicate();
    }

    public MappedByteBuffer compact() {
        return (MappedByteBuffer) super.compact();
    }
}
