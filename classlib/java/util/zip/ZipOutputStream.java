package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import takt.internal.Streaming;

/** Writes a zip archive, one entry after another. */
public class ZipOutputStream extends DeflaterOutputStream {
    public static final int STORED = ZipEntry.STORED;
    public static final int DEFLATED = ZipEntry.DEFLATED;

    private final Charset charset;
    private final CRC32 crc = new CRC32();
    private final Map<String, ZipHeaders> entries = new LinkedHashMap<>();
    /** Null between entries. */
    private ZipHeaders current;
    private long written;
    private long storedCount;
    private int usualMethod = DEFLATED;
    private String comment;
    private boolean finished;

    public ZipOutputStream(OutputStream out) {
        this(out, StandardCharsets.UTF_8);
    }

    public ZipOutputStream(OutputStream out, Charset charset) {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true));
        ownsDeflater = true;
        this.charset = Objects.requireNonNull(charset, "charset is null");
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    public void setComment(String text) {
        if (text != null && text.getBytes(charset).length > ZipFormat.MAX_16) {
            throw new IllegalArgumentException("ZIP file comment too long.");
        }
        comment = text;
    }

    public void setMethod(int method) {
        if (method != STORED && method != DEFLATED) {
            throw new IllegalArgumentException("invalid compression method");
        }
        usualMethod = method;
    }

    public void setLevel(int level) {
        def.setLevel(level);
    }

    private void emit(ZipRecord record) throws IOException {
        record.writeTo(out);
        written += record.size();
    }

    public void putNextEntry(ZipEntry entry) throws IOException {
        closeEntry();
        if (entry.dosTime == -1) {
            entry.setTime(System.currentTimeMillis());
        }
        entry.method = entry.method == -1 ? usualMethod : entry.method;
        if (entry.method == STORED) {
            completeStored(entry);
        }
        if (entries.containsKey(entry.name)) {
            throw new ZipException("duplicate entry: " + entry.name);
        }
        boolean known = entry.method == STORED
                || entry.compressedSizeSet && (entry.size | entry.compressedSize | entry.crc) >= 0;
        ZipHeaders headers = new ZipHeaders(entry, !known, written, charset);
        ZipRecord local = headers.local();
        passBacklog();
        entries.put(entry.name, headers);
        int region = beginStep();
        try {
            emit(local);
            current = headers;
        } finally {
            endStep(region);
        }
    }

    private static void completeStored(ZipEntry entry) throws ZipException {
        entry.size = entry.size == -1 ? entry.compressedSize : entry.size;
        entry.compressedSize = entry.compressedSize == -1 ? entry.size : entry.compressedSize;
        if (entry.size != entry.compressedSize) {
            throw new ZipException("STORED entry where compressed != uncompressed size");
        }
        if (entry.size == -1 || entry.crc == -1) {
            throw new ZipException("STORED entry missing size, compressed size, or crc-32");
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        Streaming.checkRange(offset, length, bytes.length);
        if (length == 0) {
            return;
        }
        if (current == null) {
            throw new ZipException("no current ZIP entry");
        }
        if (current.entry.method == DEFLATED) {
            super.write(bytes, offset, length);
        } else if (storedCount + length > current.entry.size) {
            throw new ZipException("attempt to write past end of STORED entry");
        } else {
            passBacklog();
            out.write(bytes, offset, length);
            storedCount += length;
        }
        crc.update(bytes, offset, length);
    }

    public void closeEntry() throws IOException {
        requireOpen();
        if (current == null) {
            return;
        }
        int region = beginStep();
        try {
            endEntry(current.entry);
        } finally {
            endStep(region);
        }
    }

    private void endEntry(ZipEntry entry) throws IOException {
        boolean deflated = entry.method == DEFLATED;
        if (deflated) {
            finishDeflating();
        }
        long size = deflated ? def.getBytesRead() : storedCount;
        long compressedSize = deflated ? def.getBytesWritten() : storedCount;
        if (current.hasDescriptor) {
            entry.size = size;
            entry.compressedSize = compressedSize;
            entry.crc = crc.getValue();
            emit(current.descriptor());
        }
        ZipFormat.checkSize("size", entry.size, size);
        ZipFormat.checkSize("compressed size", entry.compressedSize, compressedSize);
        ZipFormat.checkCrc(deflated ? "CRC-32" : "crc-32", entry.crc, crc.getValue());
        written += compressedSize;
        storedCount = 0;
        def.reset();
        crc.reset();
        current = null;
    }

    @Override
    void writeEnd() throws IOException {
        closeEntry();
        if (finished) {
            return;
        }
        long start = written;
        for (ZipHeaders headers : entries.values()) {
            emit(headers.central());
        }
        emit(ZipHeaders.end(entries.size(), start, written,
                ZipHeaders.encodeComment(comment, charset)));
        finished = true;
    }
}
