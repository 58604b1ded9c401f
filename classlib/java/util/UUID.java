package java.util;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** A 128-bit identifier (RFC 4122). */
public final class UUID implements Serializable, Comparable<UUID> {
    private static final int[] FIELD_BITS = {32, 16, 16, 16, 48};

    private final long high;
    private final long low;

    public UUID(long mostSigBits, long leastSigBits) {
        high = mostSigBits;
        low = leastSigBits;
    }

    public static UUID randomUUID() {
        return ofVersion(4, SecureRandom.getSeed(16));
    }

    public static UUID nameUUIDFromBytes(byte[] name) {
        try {
            return ofVersion(3, MessageDigest.getInstance("MD5").digest(name));
        } catch (NoSuchAlgorithmException impossible) {
            throw new InternalError(impossible);
        }
    }

    private static UUID ofVersion(int version, byte[] bytes) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < 8; i++) {
            high = high << 8 | (bytes[i] & 0xff);
            low = low << 8 | (bytes[i + 8] & 0xff);
        }
        return new UUID((high & ~0xf000L) | version << 12, (low & -1L >>> 2) | Long.MIN_VALUE);
    }

    public static UUID fromString(String name) {
        if (name.length() > 36) {
            throw new IllegalArgumentException("UUID string too large");
        }
        String[] fields = name.split("-", -1);
        if (fields.length != FIELD_BITS.length) {
            throw new IllegalArgumentException("Invalid UUID string: " + name);
        }
        long[] halves = new long[2];
        for (int i = 0; i < fields.length; i++) {
            long field = Long.parseLong(fields[i], 0, fields[i].length(), 16);
            halves[i / 3] = halves[i / 3] << FIELD_BITS[i] | (field & ~(-1L << FIELD_BITS[i]));
        }
        return new UUID(halves[0], halves[1]);
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public long getMostSignificantBits() {
        return high;
    }

    public int version() {
        return (int) high >> 12 & 0xf;
    }

    public int variant() {
        int bits = (int) (low >>> 61);
        return bits < 4 ? 0 : bits < 6 ? 2 : bits;
    }

    public long timestamp() {
        requireTimeBased();
        return (high & 0xfff) << 48 | (high >>> 16 & 0xffff) << 32 | high >>> 32;
    }

    public int clockSequence() {
        requireTimeBased();
        return (int) (low >>> 48) & 0x3fff;
    }

    public long node() {
        requireTimeBased();
        return low & 0xffffffffffffL;
    }

    private void requireTimeBased() {
        if (version() != 1) {
            throw new UnsupportedOperationException("Not a time-based UUID");
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(36);
        text.append(HexFormat.of().toHexDigits(high)).append(HexFormat.of().toHexDigits(low));
        return text.insert(20, '-').insert(16, '-').insert(12, '-').insert(8, '-').toString();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof UUID other && high == other.high && low == other.low;
    }

    @Override
    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }
}
