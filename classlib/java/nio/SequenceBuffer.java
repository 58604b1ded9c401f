package java.nio;

/** A read-only character buffer whose storage is a character sequence. */
final class SequenceBuffer extends CharBuffer {
    SequenceBuffer(CharSequence text, int offset, int capacity) {
        super(text, offset, capacity, VIEW | READ_ONLY);
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new SequenceBuffer((CharSequence) storage, newOffset, newCapacity);
    }

    @Override
    int locate(int index) {
        return offset + index;
    }

    @Override
    long bits(int index) {
        return ((CharSequence) storage).charAt(offset + index);
    }

    @Override
    public ByteOrder order() {
        return ByteOrder.nativeOrder();
    }
}
