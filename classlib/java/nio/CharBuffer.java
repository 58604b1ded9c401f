package java.nio;

import java.io.IOException;
import java.util.Objects;
import takt.internal.Streaming;

/** A buffer of characters, and the character sequence of those that remain. */
public class CharBuffer extends Buffer
        implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
    /** Null for a view. */
    private final char[] values;

    CharBuffer(Object storage, int offset, int capacity, int traits) {
        super(storage, offset, capacity, traits);
        values = (traits & VIEW) == 0 ? (char[]) storage : null;
    }

    public static CharBuffer allocate(int capacity) {
        return wrap(new char[checkCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] array) {
        return new CharBuffer(array, 0, array.length, 0);
    }

    public static CharBuffer wrap(char[] array, int start, int length) {
        return window(wrap(array), start, length);
    }

    public static CharBuffer wrap(CharSequence text) {
        return new SequenceBuffer(text, 0, text.length());
    }

    public static CharBuffer wrap(CharSequence text, int start, int end) {
        return window(wrap(text), start, end - start);
    }

    @Override
    final int width() {
        return Character.BYTES;
    }

    @Override
    final long load(Object array, int index) {
        return ((char[]) array)[index];
    }

    @Override
    final void store(Object array, int index, long bits) {
        ((char[]) array)[index] = (char) bits;
    }

    @Override
    Buffer share(int newOffset, int newCapacity, int newTraits) {
        return new CharBuffer(storage, newOffset, newCapacity, newTraits);
    }

    @Override
    long bits(int index) {
        return (char) super.bits(index);
    }

    @Override
    final int compareBits(long first, long second) {
        return (int) (first - second);
    }

    @Override
    public CharBuffer slice() {
        return (CharBuffer) part(position, remaining());
    }

    @Override
    public CharBuffer slice(int index, int length) {
        return (CharBuffer) part(index, length);
    }

    @Override
    public CharBuffer duplicate() {
        return (CharBuffer) twin(0);
    }

    public CharBuffer asReadOnlyBuffer() {
        return (CharBuffer) twin(READ_ONLY);
    }

    private char at(int index) {
        return values != null ? values[offset + index] : (char) bits(index);
    }

    private CharBuffer set(int index, char value) {
        if (values != null) {
            values[offset + index] = value;
        } else {
            setBits(index, value);
        }
        return this;
    }

    public char get() {
        return at(nextGet(1));
    }

    public char get(int index) {
        return at(checkGet(index, 1));
    }

    public CharBuffer put(char value) {
        return set(nextPut(1), value);
    }

    public CharBuffer put(int index, char value) {
        return set(checkPut(index, 1), value);
    }

    public CharBuffer get(char[] array) {
        return get(array, 0, array.length);
    }

    public CharBuffer get(char[] array, int start, int length) {
        getNext(array, array.length, start, length);
        return this;
    }

    public CharBuffer get(int index, char[] array) {
        return get(index, array, 0, array.length);
    }

    public CharBuffer get(int index, char[] array, int start, int length) {
        getAt(index, array, array.length, start, length);
        return this;
    }

    public CharBuffer put(char[] array) {
        return put(array, 0, array.length);
    }

    public CharBuffer put(char[] array, int start, int length) {
        putNext(array, array.length, start, length);
        return this;
    }

    public CharBuffer put(int index, char[] array) {
        return put(index, array, 0, array.length);
    }

    public CharBuffer put(int index, char[] array, int start, int length) {
        putAt(index, array, array.length, start, length);
        return this;
    }

    public CharBuffer put(CharBuffer source) {
        putNext(source);
        return this;
    }

    public CharBuffer put(int index, CharBuffer source, int start, int length) {
        putAt(index, source, start, length);
        return this;
    }

    @Override
    public final char[] array() {
        return (char[]) super.array();
    }

    @Override
    public CharBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public CharBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public CharBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public CharBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public CharBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public CharBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public CharBuffer rewind() {
        super.rewind();
        return this;
    }

    public CharBuffer compact() {
        moveToFront();
        return this;
    }

    public int mismatch(CharBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(CharBuffer other) {
        return compareElements(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CharBuffer && hasSameElements((CharBuffer) other);
    }

    @Override
    public int hashCode() {
        return hashElements();
    }

    public ByteOrder order() {
        return elementOrder();
    }

    public CharBuffer put(String text) {
        return put(text, 0, text.length());
    }

    public CharBuffer put(String text, int start, int end) {
        requireWritable();
        Streaming.checkRange(start, end - start, text.length());
        int index = nextPut(end - start);
        if (values != null) {
            text.getChars(start, end, values, offset + index);
            return this;
        }
        for (int i = start; i < end; i++) {
            setBits(index++, text.charAt(i));
        }
        return this;
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        if (!hasRemaining()) {
            return -1;
        }
        int count = Math.min(remaining(), target.remaining());
        target.putAt(target.position, this, position, count);
        target.position += count;
        position += count;
        return count;
    }

    @Override
    public String toString() {
        if (values != null) {
            return new String(values, offset + position, remaining());
        }
        char[] chars = new char[remaining()];
        get(position, chars);
        return new String(chars);
    }

    @Override
    public final int length() {
        return remaining();
    }

    @Override
    public final boolean isEmpty() {
        return !hasRemaining();
    }

    @Override
    public final char charAt(int index) {
        return get(index < 0 ? index : position + index);
    }

    @Override
    public CharBuffer subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, remaining());
        return window(duplicate(), position + start, end - start);
    }

    @Override
    public CharBuffer append(CharSequence text) {
        return put(String.valueOf(text));
    }

    @Override
    public CharBuffer append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public CharBuffer append(char c) {
        return put(c);
    }
}
