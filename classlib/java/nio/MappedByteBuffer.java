package java.nio;

import takt.internal.Mapping;
import takt.internal.Streaming;

/**
 * A direct byte buffer. One that maps a file holds a copy of the region, made at that moment, and
 * in mode READ_WRITE also writes each change to the file.
 */
public class MappedByteBuffer extends ByteBuffer {
    static {
        Mapping.attacher = (buffer, mapping) -> buffer.mapping = mapping;
    }

    MappedByteBuffer(Object memory, int offset, int capacity, int traits) {
        super(memory, offset, capacity, traits);
    }

    public final boolean isLoaded() {
        return true;
    }

    public final MappedByteBuffer load() {
        return this;
    }

    public final MappedByteBuffer force() {
        if (mapping != null) {
            if (((DirectMemory) storage).isOutside()) { // Native code may have changed it.
                writeThrough(0, capacity);
            }
            mapping.force();
        }
        return this;
    }

    public final MappedByteBuffer force(int index, int length) {
        Streaming.checkRange(index, length, capacity);
        return force();
    }

    @Override
    public final MappedByteBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public final MappedByteBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public final MappedByteBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public final MappedByteBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public final MappedByteBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public final MappedByteBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public final MappedByteBuffer rewind() {
        super.rewind();
        return this;
    }

    @Override
    public MappedByteBuffer slice() {
        return (MappedByteBuffer) super.slice();
    }

    @Override
    public MappedByteBuffer slice(int index, int length) {
        return (MappedByteBuffer) super.slice(index, length);
    }

    @Override
    public MappedByteBuffer duplicate() {
        return (MappedByteBuffer) super.duplicate();
    }

    @Override
    public MappedByteBuffer compact() {
        return (MappedByteBuffer) super.compact();
    }
}
