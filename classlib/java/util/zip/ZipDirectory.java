package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import takt.internal.OpenFile;
import takt.internal.Streaming;

/** The central directory of a zip file: its raw bytes, checked once, and an index by name. */
final class ZipDirectory {
    private static final int SHARED = ZipFormat.CENTRAL_SHARED;

    private final OpenFile file;
    private final Charset charset;
    private byte[] headers;
    /** Where each header starts. */
    private int[] starts;
    /** An open hash table of entry numbers plus one. */
    private int[] byName;
    /** The length of whatever precedes the archive in the file, such as a launch script. */
    private long prefix;
    String comment;

    ZipDirectory(OpenFile file, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        long length = file.size();
        if (length == 0) {
            throw new ZipException("zip file is empty");
        }
        // Most archives have no comment, and in a small heap there is no room for the longest.
        for (int reach = 128; !findEnd(length, reach); reach *= 8) {
            if (reach >= length || reach > ZipFormat.MAX_16 + ZipFormat.END_SIZE) {
                throw new ZipException("zip END header not found");
            }
        }
        index();
    }

    byte[] read(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        for (int done = 0, count; done < length; done += count) {
            count = position < 0 ? -1 : file.read(bytes, done, length - done, position + done);
            if (count < 0) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    private boolean hasSignature(long position, int signature) throws IOException {
        return position >= 0 && position <= file.size() - 4
                && ZipFormat.get32(read(position, 4), 0) == signature;
    }

    private boolean findEnd(long length, int reach) throws IOException {
        long start = Math.max(0, length - Math.min(reach, ZipFormat.MAX_16 + ZipFormat.END_SIZE));
        byte[] tail = read(start, (int) (length - start));
        for (int at = tail.length - ZipFormat.END_SIZE; at >= 0; at--) {
            if (tail[at] != 'P' || ZipFormat.get32(tail, at) != ZipFormat.END) {
                continue;
            }
            long size = ZipFormat.get32(tail, at + 12);
            int commentLength = ZipFormat.get16(tail, at + 20);
            int padding = tail.length - at - ZipFormat.END_SIZE - commentLength;
            if (padding == 0
                    || padding > 0 && hasSignature(start + at - size, ZipFormat.CENTRAL_HEADER)) {
                comment = commentLength == 0 ? null
                        : new String(tail, at + ZipFormat.END_SIZE, commentLength, charset);
                load(start + at, size, ZipFormat.get32(tail, at + 16));
                return true;
            }
        }
        return false;
    }

    /** The headers end where the end record, or its Zip64 form, begins. */
    private void load(long end, long size, long offset) throws IOException {
        long end64 = end - ZipFormat.LOCATOR_SIZE - ZipFormat.END64_SIZE;
        if (hasSignature(end - ZipFormat.LOCATOR_SIZE, ZipFormat.END64_LOCATOR)
                && hasSignature(end64, ZipFormat.END64)) {
            byte[] record = read(end64, ZipFormat.END64_SIZE);
            readHeaders(end64, ZipFormat.get64(record, 40), ZipFormat.get64(record, 48));
        } else {
            readHeaders(end, size, offset);
        }
    }

    private void readHeaders(long end, long size, long offset) throws IOException {
        if (size < 0 || size > end || size > Streaming.LARGEST_ARRAY) {
            throw new ZipException("invalid END header (bad central directory size)");
        }
        prefix = end - size - offset;
        if (offset < 0 || prefix < 0) {
            throw new ZipException("invalid END header (bad central directory offset)");
        }
        headers = read(end - size, (int) size);
    }

    private int field(int start, int offset) {
        return ZipFormat.get16(headers, start + SHARED + offset);
    }

    private int after(int start) {
        return start + ZipFormat.CENTRAL_SIZE + field(start, ZipFormat.NAME_LENGTH)
                + field(start, ZipFormat.EXTRA_LENGTH) + field(start, ZipFormat.COMMENT_LENGTH);
    }

    private String faultAt(int start) {
        if (headers.length - start < ZipFormat.CENTRAL_SIZE) {
            return "bad header size";
        }
        if (ZipFormat.get32(headers, start) != ZipFormat.CENTRAL_HEADER) {
            return "bad signature";
        }
        if ((field(start, ZipFormat.FLAGS) & ZipFormat.ENCRYPTED) != 0) {
            return "encrypted entry";
        }
        int method = field(start, ZipFormat.METHOD);
        if (method != ZipEntry.STORED && method != ZipEntry.DEFLATED) {
            return "bad compression method: " + method;
        }
        return after(start) > headers.length || after(start) < 0 ? "bad header size" : null;
    }

    private void index() throws ZipException {
        int count = 0;
        for (int start = 0; start < headers.length; start = after(start), count++) {
            String fault = faultAt(start);
            if (fault != null) {
                throw new ZipException("invalid CEN header (" + fault + ")");
            }
        }
        starts = new int[count];
        byName = new int[2 * count + 1];
        for (int number = 0, start = 0; number < count; start = after(start), number++) {
            starts[number] = start;
            byName[slotOf(name(number))] = number + 1;
        }
    }

    /** The slot that holds this name, or the free one where it belongs. */
    private int slotOf(String name) {
        // Names that differ only in their last character would otherwise fill runs of slots.
        int slot = (name.hashCode() * 0x9E3779B9 >>> 1) % byName.length;
        while (byName[slot] != 0 && !name(byName[slot] - 1).equals(name)) {
            slot = (slot + 1) % byName.length;
        }
        return slot;
    }

    int size() {
        return starts.length;
    }

    /** The number of the entry with this name, or -1. */
    int find(String name) {
        return byName[slotOf(name)] - 1;
    }

    private String text(int start, int at, int length) {
        return new String(headers, at, length, ZipFormat.charset(headers, start + SHARED, charset));
    }

    String name(int number) {
        int start = starts[number];
        return text(start, start + ZipFormat.CENTRAL_SIZE, field(start, ZipFormat.NAME_LENGTH));
    }

    /** Fills in an entry, and returns the position of its local header. */
    long describe(int number, ZipEntry entry) {
        int start = starts[number];
        int extraAt = start + ZipFormat.CENTRAL_SIZE + field(start, ZipFormat.NAME_LENGTH);
        int commentAt = extraAt + field(start, ZipFormat.EXTRA_LENGTH);
        ZipFormat.readShared(entry, headers, start + SHARED);
        if (commentAt > extraAt) {
            entry.setExtra(Arrays.copyOfRange(headers, extraAt, commentAt));
        }
        if (after(start) > commentAt) {
            entry.comment = text(start, commentAt, after(start) - commentAt);
        }
        return prefix + ZipFormat.widen(entry,
                ZipFormat.get32(headers, start + SHARED + ZipFormat.LOCAL_OFFSET));
    }
}
