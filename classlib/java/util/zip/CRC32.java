package java.util.zip;

import takt.internal.Zlib;

/** The checksum of zip and gzip files. */
public class CRC32 implements Checksum {
    private final byte[] one = new byte[1];
    private int sum;

    public CRC32() {}

    @Override
    public void update(int value) {
        one[0] = (byte) value;
        sum = Zlib.crc32(sum, one, 0, 1);
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        Zlib.checkRange(bytes, offset, length);
        sum = Zlib.crc32(sum, bytes, offset, length);
    }

    @Override
    public void reset() {
        sum = 0;
    }

    @Override
    public long getValue() {
        return sum & 0xFFFFFFFFL;
    }
}
