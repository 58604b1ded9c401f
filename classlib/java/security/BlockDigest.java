package java.security;

import java.util.Arrays;
import java.util.Objects;
import takt.internal.VM;

/** The buffering and padding that MD5 and the SHA family share. Updates allocate nothing. */
abstract class BlockDigest extends MessageDigest implements Cloneable {
    /** One word an element, also where words have only 32 bits. */
    long[] state;
    private final long[] initialState;
    private final int digestLength;
    private final boolean bigEndian;
    /** Sixteen words. */
    private byte[] block;
    private long byteCount;
    /** The result, allocated early so that digest(input) cannot be denied half-way. */
    private byte[] reserved;

    BlockDigest(String name, int digestLength, int wordSize, boolean bigEndian, long[] initial) {
        super(name);
        this.digestLength = digestLength;
        this.bigEndian = bigEndian;
        initialState = initial;
        state = initial.clone();
        block = new byte[16 * wordSize];
    }

    /** Mixes one block into the state. */
    abstract void compress(byte[] bytes, int offset);

    static void readBigEndian(byte[] bytes, int offset, int[] words) {
        for (int i = 0, at = offset; i < 16; i++, at += 4) {
            words[i] =
                    bytes[at] << 24
                            | (bytes[at + 1] & 0xff) << 16
                            | (bytes[at + 2] & 0xff) << 8
                            | (bytes[at + 3] & 0xff);
        }
    }

    @Override
    protected final int engineGetDigestLength() {
        return digestLength;
    }

    @Override
    protected final void engineUpdate(byte input) {
        int used = (int) byteCount++ & (block.length - 1);
        block[used] = input;
        if (used == block.length - 1) {
            compress(block, 0);
        }
    }

    @Override
    protected final void engineUpdate(byte[] input, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, input.length);
        int end = offset + length;
        int at = offset;
        while (at < end) {
            int used = (int) byteCount & (block.length - 1);
            int count = Math.min(end - at, block.length - used);
            if (count == block.length) {
                compress(input, at);
            } else {
                System.arraycopy(input, at, block, used, count);
                if (used + count == block.length) {
                    compress(block, 0);
                }
            }
            at += count;
            byteCount += count;
        }
    }

    @Override
    public final byte[] digest(byte[] input) {
        reserved = VM.allocatesBeside(this) ? new byte[digestLength] : null;
        return super.digest(input);
    }

    @Override
    protected final byte[] engineDigest() {
        byte[] digest = reserved != null ? reserved : new byte[digestLength];
        reserved = null;
        int wordSize = block.length / 16;
        long bitCount = byteCount * 8;
        engineUpdate((byte) 0x80);
        int used = (int) byteCount & (block.length - 1);
        Arrays.fill(block, used, block.length, (byte) 0);
        if (used > block.length - 2 * wordSize) {
            compress(block, 0);
            Arrays.fill(block, (byte) 0);
        }
        for (int i = 0; i < 8; i++) {
            block[block.length - 8 + i] = byteOf(bitCount, 8, i);
        }
        compress(block, 0);
        for (int i = 0; i < digestLength; i++) {
            digest[i] = byteOf(state[i / wordSize], wordSize, i % wordSize);
        }
        engineReset();
        return digest;
    }

    private byte byteOf(long word, int size, int index) {
        return (byte) (word >>> 8 * (bigEndian ? size - 1 - index : index));
    }

    @Override
    protected final void engineReset() {
        System.arraycopy(initialState, 0, state, 0, state.length);
        byteCount = 0;
    }

    @Override
    public final Object clone() throws CloneNotSupportedException {
        BlockDigest copy = (BlockDigest) super.clone();
        copy.state = state.clone();
        copy.block = block.clone();
        copy.reserved = null;
        copy.renewScratch();
        return copy;
    }

    /** Allocates the working memory of compress, which clones must not share. */
    abstract void renewScratch();
}
