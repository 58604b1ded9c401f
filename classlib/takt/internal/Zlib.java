package takt.internal;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;

/** One zlib stream and its pending input: the engine of both Deflater and Inflater. */
public final class Zlib {
    public static final int STREAM_END = 1;
    public static final int NEEDS_DICTIONARY = 2;

    // These mirror struct progress in vm/native/zlib.c.
    private static final int FLUSH = 0;
    private static final int LEVEL = 1;
    private static final int STRATEGY = 2;
    private static final int CONSUMED = 3;
    private static final int PRODUCED = 4;
    private static final int CHECKSUM = 5;

    private static final byte[] NOTHING = {};

    private final int[] progress = new int[CHECKSUM + 1];
    private final Handle handle = new StreamHandle();
    private final boolean deflates;
    private byte[] input = NOTHING;
    private int inputAt;
    private int inputEnd;
    /** If this is set, it is the input, and its position shows how much has been used. */
    private ByteBuffer inputBuffer;
    private long totalIn;
    private long totalOut;
    private int status;

    private static final class StreamHandle extends Handle {
        @Override
        int free(long resource) {
            closeStream(resource);
            return 0;
        }
    }

    private static native long openStream(boolean deflates, int level, boolean raw);

    private static native void closeStream(long stream);

    private static native int resetStream(long stream);

    private static native int loadDictionary(long stream, byte[] bytes, int offset, int length);

    private static native int runStream(long stream, byte[] in, int inOffset, int inLength,
            byte[] out, int outOffset, int outLength, int[] progress);

    private static native String lastMessage(long stream);

    public static native int crc32(int sum, byte[] bytes, int offset, int length);

    public static native int adler32(int sum, byte[] bytes, int offset, int length);

    /** A raw stream has neither header nor checksum. */
    public Zlib(boolean deflates, int level, boolean raw) {
        this.deflates = deflates;
        progress[LEVEL] = level;
        progress[CHECKSUM] = deflates || !raw ? 1 : 0;
        handle.closeWith(this);
        handle.adopt(openStream(deflates, level, raw));
    }

    public static void checkRange(byte[] bytes, int offset, int length) {
        if ((offset | length) < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException();
        }
    }

    private long enter() {
        if (!handle.enter()) {
            throw new NullPointerException(
                    (deflates ? "Deflater" : "Inflater") + " has been closed");
        }
        return handle.address();
    }

    private void requireOpen() {
        enter();
        handle.leave();
    }

    public synchronized void setInput(byte[] bytes, int offset, int length) {
        checkRange(bytes, offset, length);
        inputBuffer = null;
        input = bytes;
        inputAt = offset;
        inputEnd = offset + length;
    }

    public synchronized void setInput(ByteBuffer buffer) {
        inputBuffer = Objects.requireNonNull(buffer);
    }

    public synchronized int remaining() {
        return inputBuffer != null ? inputBuffer.remaining() : inputEnd - inputAt;
    }

    public synchronized void setLevel(int level) {
        progress[LEVEL] = level;
    }

    public synchronized void setStrategy(int strategy) {
        progress[STRATEGY] = strategy;
    }

    public synchronized void setDictionary(byte[] bytes, int offset, int length) {
        checkRange(bytes, offset, length);
        long stream = enter();
        try {
            progress[CHECKSUM] = loadDictionary(stream, bytes, offset, length);
            status = status == NEEDS_DICTIONARY ? 0 : status;
        } finally {
            handle.leave();
        }
    }

    public void setDictionary(ByteBuffer buffer) {
        BufferTransfer.<RuntimeException>drain(buffer, this::setDictionary);
    }

    /** Returns the number of bytes produced. */
    public synchronized int run(byte[] out, int offset, int length, int flush)
            throws DataFormatException {
        checkRange(out, offset, length);
        if (inputBuffer == null) {
            return runOnArray(out, offset, length, flush);
        }
        // A buffer may hide its array, so it is copied, one piece at a time.
        byte[] piece = new byte[Math.min(inputBuffer.remaining(), Streaming.bufferSize())];
        int produced = 0;
        do {
            int start = inputBuffer.position();
            input = piece;
            inputAt = 0;
            inputEnd = Math.min(piece.length, inputBuffer.remaining());
            inputBuffer.get(start, piece, 0, inputEnd);
            boolean last = inputEnd == inputBuffer.remaining();
            try {
                produced += runOnArray(out, offset + produced, length - produced,
                        last ? flush : Deflater.NO_FLUSH);
            } finally {
                inputBuffer.position(start + inputAt);
            }
        } while (status == 0 && produced < length && inputAt > 0 && inputBuffer.hasRemaining());
        return produced;
    }

    private int runOnArray(byte[] out, int offset, int length, int flush)
            throws DataFormatException {
        long stream = enter();
        try {
            progress[FLUSH] = flush;
            int result = runStream(stream, input, inputAt, inputEnd - inputAt, out, offset, length,
                    progress);
            inputAt += progress[CONSUMED];
            totalIn += progress[CONSUMED];
            totalOut += progress[PRODUCED];
            if (result < 0) {
                throw new DataFormatException(lastMessage(stream));
            }
            status = status == STREAM_END ? status : result;
            return progress[PRODUCED];
        } finally {
            handle.leave();
        }
    }

    public int run(ByteBuffer out, int flush) throws DataFormatException {
        if (out.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        return BufferTransfer.fill(out,
                (bytes, offset, length) -> run(bytes, offset, length, flush));
    }

    public synchronized int status() {
        return status;
    }

    public synchronized int checksum() {
        requireOpen();
        return progress[CHECKSUM];
    }

    public synchronized long totalIn() {
        requireOpen();
        return totalIn;
    }

    public synchronized long totalOut() {
        requireOpen();
        return totalOut;
    }

    public synchronized void reset() {
        long stream = enter();
        try {
            progress[CHECKSUM] = resetStream(stream);
        } finally {
            handle.leave();
        }
        setInput(NOTHING, 0, 0);
        totalIn = 0;
        totalOut = 0;
        status = 0;
    }

    public synchronized void end() {
        handle.close();
        setInput(NOTHING, 0, 0);
    }
}
