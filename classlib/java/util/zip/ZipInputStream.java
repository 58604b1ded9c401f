package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import takt.internal.Bytes;
import takt.internal.Streaming;
import takt.internal.VM;

/** Reads the entries of a zip archive one after another, by their local headers. */
public class ZipInputStream extends InflaterInputStream {
    private final Charset charset;
    private final CRC32 crc = new CRC32();
    /** Null between entries. */
    private ZipEntry entry;
    private boolean hasDescriptor;
    private boolean entryEnded;
    private long storedLeft;

    public ZipInputStream(InputStream in) {
        this(in, StandardCharsets.UTF_8);
    }

    public ZipInputStream(InputStream in, Charset charset) {
        super(new PushbackInputStream(Objects.requireNonNull(in, "in is null"),
                DeflaterOutputStream.USUAL_SIZE), new Inflater(true));
        ownsInflater = true;
        this.charset = Objects.requireNonNull(charset, "charset is null");
    }

    protected ZipEntry createZipEntry(String name) {
        return new ZipEntry(name);
    }

    private byte[] readBytes(int length) throws IOException {
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return bytes;
    }

    public ZipEntry getNextEntry() throws IOException {
        closeEntry();
        // A header that is half read cannot be put back.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            entry = readHeader();
        } finally {
            VM.swapRegion(region);
        }
        crc.reset();
        inf.reset();
        entryEnded = entry == null;
        return entry;
    }

    private ZipEntry readHeader() throws IOException {
        int shared = ZipFormat.LOCAL_SHARED;
        byte[] header = new byte[ZipFormat.LOCAL_SIZE];
        if (in.readNBytes(header, 0, header.length) < header.length
                || ZipFormat.get32(header, 0) != ZipFormat.LOCAL_HEADER) {
            return null;
        }
        int flags = ZipFormat.get16(header, shared + ZipFormat.FLAGS);
        byte[] name = readBytes(ZipFormat.get16(header, shared + ZipFormat.NAME_LENGTH));
        ZipEntry next =
                createZipEntry(new String(name, ZipFormat.charset(header, shared, charset)));
        ZipFormat.readShared(next, header, shared);
        hasDescriptor = (flags & ZipFormat.HAS_DESCRIPTOR) != 0;
        if ((flags & ZipFormat.ENCRYPTED) != 0) {
            throw new ZipException("encrypted ZIP entry not supported");
        }
        if (hasDescriptor) {
            if (next.method != ZipEntry.DEFLATED) {
                throw new ZipException("only DEFLATED entries can have EXT descriptor");
            }
            next.crc = -1;
            next.size = -1;
            next.compressedSize = -1;
        }
        byte[] extra = readBytes(ZipFormat.get16(header, shared + ZipFormat.EXTRA_LENGTH));
        next.setExtra(extra.length == 0 ? null : extra);
        ZipFormat.widen(next, 0);
        storedLeft = next.size;
        return next;
    }

    public void closeEntry() throws IOException {
        requireOpen();
        Streaming.discard(this, entry == null ? 0 : Long.MAX_VALUE);
    }

    @Override
    public int available() throws IOException {
        requireOpen();
        return entryEnded ? 0 : 1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        Streaming.checkRange(offset, length, bytes.length);
        if (length == 0 || entry == null) {
            return length == 0 ? 0 : -1;
        }
        int count = switch (entry.method) {
            case ZipEntry.DEFLATED -> super.read(bytes, offset, length);
            case ZipEntry.STORED -> storedLeft <= 0 ? -1 : readStored(bytes, offset, length);
            default -> throw new ZipException("invalid compression method");
        };
        if (count < 0) {
            endEntry();
            return -1;
        }
        crc.update(bytes, offset, count);
        if (entry.method == ZipEntry.STORED && storedLeft == 0) {
            checkCrc(entry);
        }
        return count;
    }

    private int readStored(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, (int) Math.min(length, storedLeft));
        if (count < 0) {
            throw new ZipException("unexpected EOF");
        }
        storedLeft -= count;
        return count;
    }

    private void endEntry() throws IOException {
        ZipEntry ended = entry;
        entry = null;
        entryEnded = true;
        if (ended.method == ZipEntry.STORED) {
            return;
        }
        ((PushbackInputStream) in).unread(buf, len - inf.getRemaining(), inf.getRemaining());
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            if (hasDescriptor) {
                readDescriptor(ended);
            }
        } finally {
            VM.swapRegion(region);
        }
        ZipFormat.checkSize("size", ended.size, inf.getBytesWritten());
        ZipFormat.checkSize("compressed size", ended.compressedSize, inf.getBytesRead());
        checkCrc(ended);
    }

    private void checkCrc(ZipEntry ended) throws ZipException {
        ZipFormat.checkCrc("CRC", ended.crc, crc.getValue());
    }

    private long readNumber(int width) throws IOException {
        return Bytes.get(readBytes(width), 0, width, true);
    }

    /** The descriptor's signature is optional. */
    private void readDescriptor(ZipEntry ended) throws IOException {
        boolean wide = Math.max(inf.getBytesWritten(), inf.getBytesRead()) >= ZipFormat.MAX_32
                || ZipFormat.findExtra(ended.extra, ZipFormat.ZIP64_EXTRA) >= 0;
        long first = readNumber(4);
        ended.crc = first == ZipFormat.DESCRIPTOR ? readNumber(4) : first;
        ended.compressedSize = readNumber(wide ? 8 : 4);
        ended.size = readNumber(wide ? 8 : 4);
    }
}
