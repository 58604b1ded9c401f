package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;

/** Writes the gzip format of RFC 1952. */
public class GZIPOutputStream extends DeflaterOutputStream {
    private static final byte UNKNOWN_SYSTEM = (byte) 255;

    protected CRC32 crc = new CRC32();

    public GZIPOutputStream(OutputStream out, int size, boolean syncFlush) throws IOException {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), size, syncFlush);
        ownsDeflater = true;
        new ZipRecord().add(2, GZIPInputStream.GZIP_MAGIC).add(1, Deflater.DEFLATED).add(6, 0)
                .add(1, UNKNOWN_SYSTEM).writeTo(out);
    }

    public GZIPOutputStream(OutputStream out, int size) throws IOException {
        this(out, size, false);
    }

    public GZIPOutputStream(OutputStream out, boolean syncFlush) throws IOException {
        this(out, USUAL_SIZE, syncFlush);
    }

    public GZIPOutputStream(OutputStream out) throws IOException {
        this(out, false);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length);
        crc.update(bytes, offset, length);
    }

    @Override
    void writeEnd() throws IOException {
        if (!def.finished()) {
            finishDeflating();
            new ZipRecord().add(4, crc.getValue()).add(4, def.getBytesRead()).writeTo(out);
        }
    }
}
