package java.util.zip;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The headers of one entry that is being written. */
final class ZipHeaders {
    private static final int ZIP64_VERSION = 45;

    final ZipEntry entry;
    final boolean hasDescriptor;
    /** Where the local header lies in the archive. */
    final long offset;
    private final Charset charset;

    ZipHeaders(ZipEntry entry, boolean hasDescriptor, long offset, Charset charset) {
        this.entry = entry;
        this.hasDescriptor = hasDescriptor;
        this.offset = offset;
        this.charset = charset;
    }

    private boolean isLarge() {
        return Math.max(entry.size, entry.compressedSize) >= ZipFormat.MAX_32;
    }

    private int version(boolean zip64) {
        return zip64 ? ZIP64_VERSION : entry.method == ZipEntry.DEFLATED ? 20 : 10;
    }

    static byte[] encodeComment(String comment, Charset charset) {
        byte[] bytes = comment == null ? new byte[0] : comment.getBytes(charset);
        return Arrays.copyOf(bytes, Math.min(bytes.length, ZipFormat.MAX_16));
    }

    ZipRecord local() throws ZipException {
        boolean zip64 = !hasDescriptor && isLarge();
        ZipRecord extra = new ZipRecord();
        if (zip64) {
            extra.add(2, ZipFormat.ZIP64_EXTRA).add(2, 16).add(8, entry.size)
                    .add(8, entry.compressedSize);
        }
        addExtras(extra, entry.times.length);
        byte[] name = entry.name.getBytes(charset);
        ZipRecord header = new ZipRecord().add(4, ZipFormat.LOCAL_HEADER);
        addShared(header, zip64, !hasDescriptor, name.length, extra.size());
        return header.add(name).add(extra.toByteArray());
    }

    ZipRecord descriptor() {
        int width = isLarge() ? 8 : 4;
        return new ZipRecord().add(4, ZipFormat.DESCRIPTOR).add(4, entry.crc)
                .add(width, entry.compressedSize).add(width, entry.size);
    }

    ZipRecord central() throws ZipException {
        boolean zip64 = isLarge() || offset >= ZipFormat.MAX_32;
        ZipRecord extra = new ZipRecord();
        if (zip64) {
            extra.add(2, ZipFormat.ZIP64_EXTRA).add(2, 24).add(8, entry.size)
                    .add(8, entry.compressedSize).add(8, offset);
        }
        addExtras(extra, 1);
        byte[] name = entry.name.getBytes(charset);
        byte[] comment = encodeComment(entry.comment, charset);
        ZipRecord header = new ZipRecord().add(4, ZipFormat.CENTRAL_HEADER).add(2, version(zip64));
        addShared(header, zip64, true, name.length, extra.size());
        header.add(2, comment.length).add(8, 0).add(4, zip64 ? ZipFormat.MAX_32 : offset);
        return header.add(name).add(extra.toByteArray()).add(comment);
    }

    private void addShared(ZipRecord header, boolean zip64, boolean hasSizes, int nameLength,
            int extraLength) throws ZipException {
        if (Math.max(nameLength, extraLength) > ZipFormat.MAX_16) {
            throw new ZipException("name or extra field too long");
        }
        int flags = (hasDescriptor ? ZipFormat.HAS_DESCRIPTOR : 0)
                | (charset == StandardCharsets.UTF_8 ? ZipFormat.UTF8_NAMES : 0);
        header.add(2, version(zip64)).add(2, flags).add(2, entry.method).add(4, entry.dosTime);
        header.add(4, hasSizes ? entry.crc : 0);
        header.add(4, zip64 ? ZipFormat.MAX_32 : hasSizes ? entry.compressedSize : 0);
        header.add(4, zip64 ? ZipFormat.MAX_32 : hasSizes ? entry.size : 0);
        header.add(2, nameLength).add(2, extraLength);
    }

    /** Adds the first few exact times, and the entry's own fields except those made here. */
    private void addExtras(ZipRecord extra, int timeCount) {
        ZipRecord stamps = new ZipRecord();
        int present = 0;
        for (int which = 0; which < entry.times.length; which++) {
            long seconds = entry.times[which] == null ? Long.MAX_VALUE
                    : Math.floorDiv(entry.times[which].toMillis(), 1000);
            if (seconds == (int) seconds) {
                present |= 1 << which;
                stamps.add(which < timeCount ? 4 : 0, seconds);
            }
        }
        if (present != 0) {
            extra.add(2, ZipFormat.TIMES_EXTRA).add(2, 1 + stamps.size()).add(1, present)
                    .add(stamps.toByteArray());
        }
        byte[] own = entry.extra;
        for (int at = 0, length; own != null && at < own.length; at += length) {
            boolean whole = at + 4 <= own.length
                    && at + 4 + ZipFormat.get16(own, at + 2) <= own.length;
            length = whole ? 4 + ZipFormat.get16(own, at + 2) : own.length - at;
            int tag = whole ? ZipFormat.get16(own, at) : 0;
            if (tag != ZipFormat.ZIP64_EXTRA && tag != ZipFormat.TIMES_EXTRA) {
                extra.write(own, at, length);
            }
        }
    }

    /** The records that close an archive whose central directory lies between two offsets. */
    static ZipRecord end(int count, long start, long end, byte[] comment) {
        ZipRecord record = new ZipRecord();
        if (count >= ZipFormat.MAX_16 || end >= ZipFormat.MAX_32) {
            record.add(4, ZipFormat.END64).add(8, ZipFormat.END64_SIZE - 12).add(2, ZIP64_VERSION)
                    .add(2, ZIP64_VERSION).add(8, 0);
            record.add(8, count).add(8, count).add(8, end - start).add(8, start);
            record.add(4, ZipFormat.END64_LOCATOR).add(4, 0).add(8, end).add(4, 1);
        }
        int shortCount = Math.min(count, ZipFormat.MAX_16);
        record.add(4, ZipFormat.END).add(4, 0).add(2, shortCount).add(2, shortCount);
        record.add(4, Math.min(end - start, ZipFormat.MAX_32))
                .add(4, Math.min(start, ZipFormat.MAX_32));
        return record.add(2, comment.length).add(comment);
    }
}
