package java.util.zip;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import takt.internal.Bytes;

/** The records of a zip file, as PKWARE's application note lays them out. */
final class ZipFormat {
    static final int LOCAL_HEADER = 0x04034B50;
    static final int DESCRIPTOR = 0x08074B50;
    static final int CENTRAL_HEADER = 0x02014B50;
    static final int END = 0x06054B50;
    static final int END64 = 0x06064B50;
    static final int END64_LOCATOR = 0x07064B50;

    static final int LOCAL_SIZE = 30;
    static final int CENTRAL_SIZE = 46;
    static final int END_SIZE = 22;
    static final int END64_SIZE = 56;
    static final int LOCATOR_SIZE = 20;

    // Both kinds of header share a run of fields. These count from its start.
    static final int LOCAL_SHARED = 6;
    static final int CENTRAL_SHARED = 8;
    static final int FLAGS = 0;
    static final int METHOD = 2;
    static final int TIME = 4;
    static final int CRC = 8;
    static final int COMPRESSED_SIZE = 12;
    static final int SIZE = 16;
    static final int NAME_LENGTH = 20;
    static final int EXTRA_LENGTH = 22;
    static final int COMMENT_LENGTH = 24;
    static final int LOCAL_OFFSET = 34;

    static final int ENCRYPTED = 1;
    static final int HAS_DESCRIPTOR = 8;
    static final int UTF8_NAMES = 0x800;

    static final int ZIP64_EXTRA = 1;
    static final int TIMES_EXTRA = 0x5455;

    static final int MAX_16 = 0xFFFF;
    /** In a 32-bit field this says that the real value is in a Zip64 record. */
    static final long MAX_32 = 0xFFFFFFFFL;

    private ZipFormat() {}

    static int get16(byte[] bytes, int at) {
        return bytes[at] & 0xFF | (bytes[at + 1] & 0xFF) << 8;
    }

    static long get32(byte[] bytes, int at) {
        return get16(bytes, at) | (long) get16(bytes, at + 2) << 16;
    }

    static long get64(byte[] bytes, int at) {
        return Bytes.get(bytes, at, 8, true);
    }

    static Charset charset(byte[] header, int shared, Charset usual) {
        return (get16(header, shared + FLAGS) & UTF8_NAMES) != 0 ? StandardCharsets.UTF_8 : usual;
    }

    /** Fills in an entry from the shared fields of a header. */
    static void readShared(ZipEntry entry, byte[] header, int shared) {
        entry.method = get16(header, shared + METHOD);
        entry.dosTime = get32(header, shared + TIME);
        entry.crc = get32(header, shared + CRC);
        entry.compressedSize = get32(header, shared + COMPRESSED_SIZE);
        entry.size = get32(header, shared + SIZE);
    }

    static void checkSize(String what, long expected, long found) throws ZipException {
        if (expected != found) {
            throw new ZipException("invalid entry " + what + " (expected " + expected + " but got "
                    + found + " bytes)");
        }
    }

    static void checkCrc(String what, long expected, long found) throws ZipException {
        if (expected != found) {
            throw new ZipException("invalid entry " + what + " (expected 0x"
                    + Long.toHexString(expected) + " but got 0x" + Long.toHexString(found) + ")");
        }
    }

    /** Where the data of an extra field begins, or -1. Its length is in the two bytes before. */
    static int findExtra(byte[] extra, int tag) {
        for (int at = 4; extra != null && at <= extra.length; at += 4 + get16(extra, at - 2)) {
            if (get16(extra, at - 4) == tag && at + get16(extra, at - 2) <= extra.length) {
                return at;
            }
        }
        return -1;
    }

    /**
     * Takes sizes that did not fit 32 bits from the extra field, and likewise returns the offset.
     */
    static long widen(ZipEntry entry, long offset) {
        byte[] extra = entry.extra;
        int at = findExtra(extra, ZIP64_EXTRA);
        if (at < 0) {
            return offset;
        }
        int last = at + get16(extra, at - 2) - 8;
        if (entry.size == MAX_32 && at <= last) {
            entry.size = get64(extra, at);
            at += 8;
        }
        if (entry.compressedSize == MAX_32 && at <= last) {
            entry.compressedSize = get64(extra, at);
            at += 8;
        }
        return offset == MAX_32 && at <= last ? get64(extra, at) : offset;
    }
}
