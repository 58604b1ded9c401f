package takt.internal;

import java.nio.ByteBuffer;

/** Lets code that works on arrays fill and drain any byte buffer, through a copy if it must. */
public final class BufferTransfer {
    /** Fills part of an array, and returns the count or -1. */
    public interface Source<E extends Exception> {
        int read(byte[] bytes, int offset, int length) throws E;
    }

    /** Takes all of a part of an array. */
    public interface Sink<E extends Exception> {
        void write(byte[] bytes, int offset, int length) throws E;
    }

    private BufferTransfer() {}

    public static <E extends Exception> int fill(ByteBuffer target, Source<E> source) throws E {
        if (target.isReadOnly()) {
            throw new IllegalArgumentException("Read-only buffer");
        }
        int start = target.position();
        if (target.hasArray()) {
            int count = source.read(target.array(), target.arrayOffset() + start,
                    target.remaining());
            target.position(start + Math.max(count, 0));
            return count;
        }
        byte[] copy = new byte[target.remaining()];
        int count = source.read(copy, 0, copy.length);
        target.put(copy, 0, Math.max(count, 0));
        return count;
    }

    public static <E extends Exception> int drain(ByteBuffer source, Sink<E> sink) throws E {
        int length = source.remaining();
        if (source.hasArray()) {
            sink.write(source.array(), source.arrayOffset() + source.position(), length);
        } else {
            byte[] copy = new byte[length];
            source.get(source.position(), copy);
            sink.write(copy, 0, length);
        }
        source.position(source.limit());
        return length;
    }
}
