package java.nio;

/** A read-only character buffer whose storage is a character sequence. */
final class SequenceBuffer extends CharBuffer {
    SequenceBuffer(CharSequence text, int offset, int capacity) {
        super(text, offset, capacity, VIEW | READ_ONLY);
    }

    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new SequenceBuffer((CharSequence) storage, newOffset, newCapacity);
    }

    int locate(int index) {
        return offset + index;
    }

    long bits(int index) {
        return ((CharSequence) storage).charAt(offset + index);
    }

    public ByteOrder order() {
        return ByteOrder.nativeOrder();
    }
}
