package java.util;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.stream.IntStream;

/** A set of small numbers as the bits of an array that grows on demand. */
public class BitSet implements Cloneable, Serializable {
    private long[] words;

    /** The words from this one on are zero, and the one before it is not. */
    private int used;

    /** Whether the program chose the capacity, which a clone then keeps. */
    private boolean sized;

    public BitSet() {
        words = new long[1];
    }

    public BitSet(int bits) {
        if (bits < 0) {
            throw new NegativeArraySizeException("nbits < 0: " + bits);
        }
        words = new long[((bits - 1) >> 6) + 1];
        sized = true;
    }

    private BitSet(long[] words) {
        this.words = words;
        used = words.length;
        dropZeros();
        if (used < words.length) {
            this.words = toLongArray();
        }
    }

    public static BitSet valueOf(long[] words) {
        return new BitSet(words.clone());
    }

    public static BitSet valueOf(LongBuffer buffer) {
        long[] words = new long[buffer.remaining()];
        buffer.slice().get(words);
        return new BitSet(words);
    }

    public static BitSet valueOf(byte[] bytes) {
        long[] words = new long[(bytes.length + 7) >> 3];
        for (int i = 0; i < bytes.length; i++) {
            words[i >> 3] |= (bytes[i] & 0xffL) << (8 * i);
        }
        return new BitSet(words);
    }

    public static BitSet valueOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.slice().get(bytes);
        return valueOf(bytes);
    }

    public long[] toLongArray() {
        return Arrays.copyOf(words, used);
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) >>> 3];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i >> 3] >>> (8 * i));
        }
        return bytes;
    }

    private void extend(int count) {
        if (count > words.length) {
            words = Arrays.copyOf(words, Math.max(2 * words.length, count));
        }
        if (count > used) {
            used = count;
        }
    }

    private void dropZeros() {
        while (used > 0 && words[used - 1] == 0) {
            used--;
        }
    }

    private static IndexOutOfBoundsException negative(String name, int index) {
        return new IndexOutOfBoundsException(name + " < 0: " + index);
    }

    private static void checkRange(int from, int to) {
        if (from < 0) {
            throw negative("fromIndex", from);
        }
        if (to < 0) {
            throw negative("toIndex", to);
        }
        if (from > to) {
            throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
        }
    }

    public boolean get(int bit) {
        if (bit < 0) {
            throw negative("bitIndex", bit);
        }
        return bit >> 6 < used && (words[bit >> 6] & (1L << bit)) != 0;
    }

    public void set(int bit) {
        if (bit < 0) {
            throw negative("bitIndex", bit);
        }
        if (bit >> 6 >= used) {
            extend((bit >> 6) + 1);
        }
        words[bit >> 6] |= 1L << bit;
    }

    public void clear(int bit) {
        if (bit < 0) {
            throw negative("bitIndex", bit);
        }
        if (bit >> 6 < used) {
            words[bit >> 6] &= ~(1L << bit);
            dropZeros();
        }
    }

    public void set(int bit, boolean value) {
        if (value) {
            set(bit);
        } else {
            clear(bit);
        }
    }

    public void flip(int bit) {
        set(bit, !get(bit));
    }

    public void set(int from, int to) {
        checkRange(from, to);
        change(from, to, true, true);
    }

    public void clear(int from, int to) {
        checkRange(from, to);
        change(from, Math.min(to, length()), true, false);
    }

    public void set(int from, int to, boolean value) {
        if (value) {
            set(from, to);
        } else {
            clear(from, to);
        }
    }

    public void flip(int from, int to) {
        checkRange(from, to);
        change(from, to, false, true);
    }

    /** Clears a range, flips it, or does both, which sets it. */
    private void change(int from, int to, boolean clear, boolean flip) {
        if (from >= to) {
            return;
        }
        int first = from >> 6;
        int last = (to - 1) >> 6;
        extend(last + 1);
        for (int i = first; i <= last; i++) {
            long mask = (i == first ? -1L << from : -1L) & (i == last ? -1L >>> -to : -1L);
            long word = clear ? words[i] & ~mask : words[i];
            words[i] = flip ? word ^ mask : word;
        }
        dropZeros();
    }

    public void clear() {
        while (used > 0) {
            words[--used] = 0;
        }
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        int count = Math.max(Math.min(to, length()) - from, 0);
        BitSet part = new BitSet(count);
        int shift = from & 63;
        part.used = part.words.length;
        for (int i = 0, source = from >> 6; i < part.used; i++, source++) {
            long above = shift != 0 && source + 1 < used ? words[source + 1] << -shift : 0;
            part.words[i] = words[source] >>> shift | above;
        }
        if (count > 0) {
            part.words[part.used - 1] &= -1L >>> -count;
        }
        part.dropZeros();
        return part;
    }

    public int nextSetBit(int from) {
        return next(from, 0);
    }

    public int nextClearBit(int from) {
        int found = next(from, -1L);
        return found >= 0 ? found : Math.max(from, used << 6);
    }

    /** The next set bit of the used words, each taken exclusive-or {@code invert}; or -1. */
    private int next(int from, long invert) {
        if (from < 0) {
            throw negative("fromIndex", from);
        }
        long mask = -1L << from;
        for (int i = from >> 6; i < used; i++) {
            long word = (words[i] ^ invert) & mask;
            if (word != 0) {
                return (i << 6) + Long.numberOfTrailingZeros(word);
            }
            mask = -1L;
        }
        return -1;
    }

    public int previousSetBit(int from) {
        return previous(Math.min(from, length() - 1), 0);
    }

    public int previousClearBit(int from) {
        return from >> 6 >= used ? from : previous(from, -1L);
    }

    private int previous(int from, long invert) {
        if (from < -1) {
            throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        }
        long mask = -1L >>> ~from;
        for (int i = from >> 6; i >= 0; i--) {
            long word = (words[i] ^ invert) & mask;
            if (word != 0) {
                return (i << 6) + 63 - Long.numberOfLeadingZeros(word);
            }
            mask = -1L;
        }
        return -1;
    }

    public int length() {
        return used == 0 ? 0 : (used << 6) - Long.numberOfLeadingZeros(words[used - 1]);
    }

    public int size() {
        return words.length << 6;
    }

    public boolean isEmpty() {
        return used == 0;
    }

    public int cardinality() {
        int count = 0;
        for (int i = 0; i < used; i++) {
            count += Long.bitCount(words[i]);
        }
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = Math.min(used, other.used) - 1; i >= 0; i--) {
            if ((words[i] & other.words[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    public void and(BitSet other) {
        int common = other.used;
        for (int i = 0; i < used; i++) {
            words[i] &= i < common ? other.words[i] : 0;
        }
        dropZeros();
    }

    public void or(BitSet other) {
        extend(other.used);
        for (int i = 0; i < other.used; i++) {
            words[i] |= other.words[i];
        }
    }

    public void xor(BitSet other) {
        extend(other.used);
        for (int i = 0; i < other.used; i++) {
            words[i] ^= other.words[i];
        }
        dropZeros();
    }

    public void andNot(BitSet other) {
        for (int i = Math.min(used, other.used) - 1; i >= 0; i--) {
            words[i] &= ~other.words[i];
        }
        dropZeros();
    }

    public IntStream stream() {
        return IntStream.iterate(nextSetBit(0),
                bit -> bit >= 0, bit -> bit == Integer.MAX_VALUE ? -1 : nextSetBit(bit + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BitSet that
                && Arrays.equals(words, 0, used, that.words, 0, that.used);
    }

    @Override
    public int hashCode() {
        long hash = 1234;
        for (int i = 0; i < used; i++) {
            hash ^= words[i] * (i + 1);
        }
        return (int) ((hash >> 32) ^ hash);
    }

    @Override
    public Object clone() {
        try {
            BitSet copy = (BitSet) super.clone();
            copy.words = sized ? words.clone() : toLongArray();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int bit = nextSetBit(0); bit >= 0;
        bit = bit == Integer.MAX_VALUE ? -1 : nextSetBit(bit + 1)) {
            text.append(text.length() > 1 ? ", " : "").append(bit);
        }
        return text.append('}').toString();
    }
}
