package java.util.zip;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import takt.internal.Streaming;

/** Decompresses what is written. */
public class InflaterOutputStream extends FilterOutputStream {
    protected final Inflater inf;
    protected final byte[] buf;
    private boolean ownsInflater;
    private boolean closed;

    public InflaterOutputStream(OutputStream out) {
        this(out, new Inflater());
        ownsInflater = true;
    }

    public InflaterOutputStream(OutputStream out, Inflater inflater) {
        this(out, inflater, DeflaterOutputStream.USUAL_SIZE);
    }

    public InflaterOutputStream(OutputStream out, Inflater inflater, int size) {
        super(Objects.requireNonNull(out, "Null output"));
        inf = Objects.requireNonNull(inflater, "Null inflater");
        if (size < 1) {
            throw new IllegalArgumentException("Buffer size < 1");
        }
        buf = new byte[size];
    }

    private void drain() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        try {
            for (int count; !inf.finished() && (count = inf.inflate(buf, 0, buf.length)) > 0;) {
                out.write(buf, 0, count);
            }
        } catch (DataFormatException cause) {
            throw InflaterInputStream.damaged(cause);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        inf.setInput(bytes, offset, length);
        drain();
        if (inf.needsDictionary()) {
            throw new ZipException("ZLIB dictionary missing");
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    public void finish() throws IOException {
        flush();
        if (ownsInflater) {
            inf.end();
        }
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        try {
            if (!ownsInflater || !inf.finished()) {
                flush();
            }
        } finally {
            closed = true;
            if (ownsInflater) {
                inf.end();
            }
            out.close();
        }
    }
}
