package takt.internal;

/** Whole numbers of one to eight bytes in a byte array. */
public final class Bytes {
    private Bytes() {}

    /** Unsigned, unless the width is eight. */
    public static long get(byte[] bytes, int at, int width, boolean littleEndian) {
        long value = 0;
        if (littleEndian) {
            for (int i = at + width - 1; i >= at; i--) {
                value = value << 8 | bytes[i] & 0xFF;
            }
        } else {
            for (int i = at, end = at + width; i < end; i++) {
                value = value << 8 | bytes[i] & 0xFF;
            }
        }
        return value;
    }

    public static void put(byte[] bytes, int at, int width, boolean littleEndian, long value) {
        long rest = value;
        if (littleEndian) {
            for (int i = at, end = at + width; i < end; i++, rest >>= 8) {
                bytes[i] = (byte) rest;
            }
        } else {
            for (int i = at + width - 1; i >= at; i--, rest >>= 8) {
                bytes[i] = (byte) rest;
            }
        }
    }
}
