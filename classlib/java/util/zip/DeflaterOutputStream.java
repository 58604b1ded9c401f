package java.util.zip;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import takt.internal.Streaming;
import takt.internal.VM;

/**
 * Compresses what is written. Compression cannot be undone, so in a non-critical region a step's
 * output goes to a backlog. The next step first passes that on, and may be denied before it has
 * changed anything.
 */
public class DeflaterOutputStream extends FilterOutputStream {
    static final int USUAL_SIZE = 512;

    protected Deflater def;
    protected byte[] buf;
    boolean ownsDeflater;
    boolean closed;
    private final boolean syncFlush;
    private final byte[] one = new byte[1];
    private ByteArrayOutputStream backlog;
    /** The real destination, while the backlog stands in for it. */
    private OutputStream destination;

    public DeflaterOutputStream(OutputStream out, Deflater deflater, int size, boolean syncFlush) {
        super(Objects.requireNonNull(out));
        def = Objects.requireNonNull(deflater);
        if (size <= 0) {
            throw new IllegalArgumentException("buffer size <= 0");
        }
        buf = new byte[size];
        this.syncFlush = syncFlush;
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater, int size) {
        this(out, deflater, size, false);
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater, boolean syncFlush) {
        this(out, deflater, USUAL_SIZE, syncFlush);
    }

    public DeflaterOutputStream(OutputStream out, Deflater deflater) {
        this(out, deflater, false);
    }

    public DeflaterOutputStream(OutputStream out, boolean syncFlush) {
        this(out, new Deflater(), syncFlush);
        ownsDeflater = true;
    }

    public DeflaterOutputStream(OutputStream out) {
        this(out, false);
    }

    final void passBacklog() throws IOException {
        if (backlog != null && out != backlog) {
            backlog.writeTo(out);
            backlog = null;
        }
    }

    /** Returns the region to give to {@link #endStep}. Steps may nest. */
    final int beginStep() throws IOException {
        passBacklog();
        int region = VM.swapRegion(VM.CRITICAL);
        if (region != VM.CRITICAL) {
            destination = out;
            backlog = new ByteArrayOutputStream(0);
            out = backlog;
        }
        return region;
    }

    final void endStep(int region) {
        if (region != VM.CRITICAL) {
            out = destination;
            backlog = backlog.size() > 0 ? backlog : null;
            VM.swapRegion(region);
        }
    }

    @Override
    public void write(int value) throws IOException {
        one[0] = (byte) value;
        write(one, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (def.finished()) {
            throw new IOException("write beyond end of stream");
        }
        Streaming.checkRange(offset, length, bytes.length);
        int region = beginStep();
        try {
            def.setInput(bytes, offset, length);
            while (!def.needsInput() && !def.finished()) {
                deflate();
            }
        } finally {
            endStep(region);
        }
    }

    protected void deflate() throws IOException {
        emit(def.deflate(buf, 0, buf.length));
    }

    private void emit(int count) throws IOException {
        if (count > 0) {
            out.write(buf, 0, count);
        }
    }

    final void finishDeflating() throws IOException {
        def.finish();
        while (!def.finished()) {
            deflate();
        }
    }

    /** Writes the end of the format, unless that has been done. */
    void writeEnd() throws IOException {
        finishDeflating();
    }

    public void finish() throws IOException {
        int region = beginStep();
        try {
            writeEnd();
        } finally {
            endStep(region);
        }
        passBacklog();
    }

    @Override
    public void flush() throws IOException {
        int region = beginStep();
        try {
            // With less room than this, zlib would begin a new marker at every call.
            byte[] room = buf.length > 6 ? buf : new byte[7];
            for (int count = room.length; syncFlush && !def.finished() && count == room.length;) {
                count = def.deflate(room, 0, room.length, Deflater.SYNC_FLUSH);
                out.write(room, 0, count);
            }
        } finally {
            endStep(region);
        }
        passBacklog();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        try {
            finish();
            out.close();
            closed = true;
        } catch (IOException failure) {
            closed = true;
            Streaming.closeAfter(failure, out);
            throw failure;
        } finally {
            if (closed && ownsDeflater) {
                def.end();
            }
        }
    }
}
