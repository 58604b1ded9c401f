package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import takt.internal.VM;

/** Reads the gzip format of RFC 1952, with one member or several. */
public class GZIPInputStream extends InflaterInputStream {
    public static final int GZIP_MAGIC = 0x8B1F;
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    protected CRC32 crc = new CRC32();
    protected boolean eos;
    /** The bytes at the end of the buffer that the inflater did not need. */
    private int unused;

    public GZIPInputStream(InputStream in, int size) throws IOException {
        super(in, new Inflater(true), size);
        ownsInflater = true;
        try {
            readHeader();
        } catch (IOException failure) {
            inf.end();
            throw failure;
        }
    }

    public GZIPInputStream(InputStream in) throws IOException {
        this(in, DeflaterOutputStream.USUAL_SIZE);
    }

    private long readNumber(int width) throws IOException {
        long value = 0;
        for (int i = 0; i < width; i++) {
            int next = unused > 0 ? buf[len - unused--] & 0xFF : in.read();
            if (next < 0) {
                throw new EOFException();
            }
            crc.update(next);
            value |= (long) next << 8 * i;
        }
        return value;
    }

    private void readHeader() throws IOException {
        crc.reset();
        if (readNumber(2) != GZIP_MAGIC) {
            throw new ZipException("Not in GZIP format");
        }
        if (readNumber(1) != Deflater.DEFLATED) {
            throw new ZipException("Unsupported compression method");
        }
        int flags = (int) readNumber(7);
        for (long extra = (flags & HAS_EXTRA) != 0 ? readNumber(2) : 0; extra > 0; extra--) {
            readNumber(1);
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0;) {
            texts -= readNumber(1) == 0 ? 1 : 0;
        }
        if ((flags & HAS_HEADER_CRC) != 0 && (crc.getValue() & 0xFFFF) != readNumber(2)) {
            throw new ZipException("Corrupt GZIP header");
        }
        crc.reset();
    }

    /** Checks a member's trailer, and returns whether another member follows. */
    private boolean nextMember() throws IOException {
        unused = inf.getRemaining();
        if (crc.getValue() != readNumber(4)
                || (inf.getBytesWritten() & 0xFFFFFFFFL) != readNumber(4)) {
            throw new ZipException("Corrupt GZIP trailer");
        }
        if (unused == 0 && in.available() == 0) {
            return false;
        }
        try {
            readHeader();
        } catch (IOException trailingGarbage) {
            return false;
        }
        inf.reset();
        inf.setInput(buf, len - unused, unused);
        return true;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        while (!eos) {
            int count = super.read(bytes, offset, length);
            if (count >= 0) {
                crc.update(bytes, offset, count);
                return count;
            }
            // A trailer that is half read cannot be put back.
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                eos = !nextMember();
            } finally {
                VM.swapRegion(region);
            }
        }
        return -1;
    }

    @Override
    public int available() throws IOException {
        requireOpen();
        return eos ? 0 : 1;
    }
}
