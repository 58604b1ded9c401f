package java.util.zip;

import takt.internal.Zlib;

/** The CRC with Castagnoli's polynomial. */
public final class CRC32C implements Checksum {
    private static final int REVERSED_POLYNOMIAL = 0x82F63B78;
    private static final int[] BYTE_REMAINDERS = new int[256];

    static {
        for (int value = 0; value < BYTE_REMAINDERS.length; value++) {
            int remainder = value;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = remainder >>> 1 ^ (remainder & 1) * REVERSED_POLYNOMIAL;
            }
            BYTE_REMAINDERS[value] = remainder;
        }
    }

    private int state = -1;

    public CRC32C() {}

    @Override
    public void update(int value) {
        state = state >>> 8 ^ BYTE_REMAINDERS[(state ^ value) & 0xFF];
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        Zlib.checkRange(bytes, offset, length);
        int[] remainders = BYTE_REMAINDERS;
        int crc = state;
        for (int i = offset, end = offset + length; i < end; i++) {
            crc = crc >>> 8 ^ remainders[(crc ^ bytes[i]) & 0xFF];
        }
        state = crc;
    }

    @Override
    public void reset() {
        state = -1;
    }

    @Override
    public long getValue() {
        return ~state & 0xFFFFFFFFL;
    }
}
