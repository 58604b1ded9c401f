package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import takt.internal.Streaming;

/** Compresses what is read. */
public class DeflaterInputStream extends FilterInputStream {
    protected final Deflater def;
    protected final byte[] buf;
    private boolean ownsDeflater;

    public DeflaterInputStream(InputStream in) {
        this(in, new Deflater());
        ownsDeflater = true;
    }

    public DeflaterInputStream(InputStream in, Deflater deflater) {
        this(in, deflater, DeflaterOutputStream.USUAL_SIZE);
    }

    public DeflaterInputStream(InputStream in, Deflater deflater, int size) {
        super(Objects.requireNonNull(in, "Null input"));
        def = Objects.requireNonNull(deflater, "Null deflater");
        if (size < 1) {
            throw new IllegalArgumentException("Buffer size < 1");
        }
        buf = new byte[size];
    }

    @Override
    public int available() throws IOException {
        if (in == null) {
            throw new IOException("Stream closed");
        }
        return def.finished() ? 0 : 1;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        int total = 0;
        while (available() > 0 && total < length) {
            int count = def.needsInput() ? in.read(buf, 0, buf.length) : 0;
            if (count < 0) {
                def.finish();
            } else if (count > 0) {
                def.setInput(buf, 0, count);
            }
            total += def.deflate(bytes, offset + total, length - total);
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        return Streaming.discard(this, count);
    }

    @Override
    public void close() throws IOException {
        InputStream source = in;
        in = null;
        if (ownsDeflater) {
            def.end();
        }
        if (source != null) {
            source.close();
        }
    }

    @Override
    public void mark(int limit) {}

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }
}
