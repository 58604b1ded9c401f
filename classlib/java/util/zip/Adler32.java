package java.util.zip;

import takt.internal.Zlib;

/** The checksum of zlib streams. */
public class Adler32 implements Checksum {
    private static final int MODULUS = 65521;

    private int sums = 1;

    public Adler32() {}

    @Override
    public void update(int value) {
        int low = ((sums & 0xFFFF) + (value & 0xFF)) % MODULUS;
        sums = ((sums >>> 16) + low) % MODULUS << 16 | low;
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        Zlib.checkRange(bytes, offset, length);
        sums = Zlib.adler32(sums, bytes, offset, length);
    }

    @Override
    public void reset() {
        sums = 1;
    }

    @Override
    public long getValue() {
        return sums & 0xFFFFFFFFL;
    }
}
