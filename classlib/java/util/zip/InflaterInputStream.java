package java.util.zip;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import takt.internal.Streaming;

/** Decompresses what is read. */
public class InflaterInputStream extends FilterInputStream {
    protected Inflater inf;
    protected byte[] buf;
    protected int len;
    boolean ownsInflater;
    private final byte[] one = new byte[1];
    private boolean closed;
    private boolean ended;

    public InflaterInputStream(InputStream in, Inflater inflater, int size) {
        super(Objects.requireNonNull(in));
        inf = Objects.requireNonNull(inflater);
        if (size <= 0) {
            throw new IllegalArgumentException("buffer size <= 0");
        }
        buf = new byte[size];
    }

    public InflaterInputStream(InputStream in, Inflater inflater) {
        this(in, inflater, DeflaterOutputStream.USUAL_SIZE);
    }

    public InflaterInputStream(InputStream in) {
        this(in, new Inflater());
        ownsInflater = true;
    }

    final void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    static ZipException damaged(DataFormatException cause) {
        return new ZipException(Objects.toString(cause.getMessage(), "Invalid ZLIB data format"));
    }

    @Override
    public int read() throws IOException {
        return read(one, 0, 1) == -1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        Streaming.checkRange(offset, length, bytes.length);
        try {
            int count = 0;
            // zlib may hold output although it has used all its input, so it is asked first.
            while (length > 0 && (count = inf.inflate(bytes, offset, length)) == 0) {
                ended = inf.finished() || inf.needsDictionary();
                if (ended) {
                    return -1;
                }
                if (inf.needsInput()) {
                    fill();
                }
            }
            return count;
        } catch (DataFormatException cause) {
            throw damaged(cause);
        }
    }

    protected void fill() throws IOException {
        requireOpen();
        len = in.read(buf, 0, buf.length);
        if (len == -1) {
            throw new EOFException("Unexpected end of ZLIB input stream");
        }
        inf.setInput(buf, 0, len);
    }

    @Override
    public int available() throws IOException {
        requireOpen();
        return ended ? 0 : 1;
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        requireOpen();
        return Streaming.discard(this, count);
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        if (ownsInflater) {
            inf.end();
        }
        in.close();
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int limit) {}

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }
}
