package java.util.zip;

import java.nio.ByteBuffer;
import takt.internal.Zlib;

/**
 * Compresses with zlib, whose memory lies outside the heap until end() or until it is collected.
 */
public class Deflater {
    public static final int DEFLATED = 8;
    public static final int NO_COMPRESSION = 0;
    public static final int BEST_SPEED = 1;
    public static final int BEST_COMPRESSION = 9;
    public static final int DEFAULT_COMPRESSION = -1;
    public static final int FILTERED = 1;
    public static final int HUFFMAN_ONLY = 2;
    public static final int DEFAULT_STRATEGY = 0;
    public static final int NO_FLUSH = 0;
    public static final int SYNC_FLUSH = 2;
    public static final int FULL_FLUSH = 3;
    private static final int FINISH = 4;

    private final Zlib zlib;
    private volatile boolean finishing;

    public Deflater(int level, boolean raw) {
        zlib = new Zlib(true, level, raw);
    }

    public Deflater(int level) {
        this(level, false);
    }

    public Deflater() {
        this(DEFAULT_COMPRESSION, false);
    }

    public void setInput(byte[] bytes, int offset, int length) {
        zlib.setInput(bytes, offset, length);
    }

    public void setInput(byte[] bytes) {
        setInput(bytes, 0, bytes.length);
    }

    public void setInput(ByteBuffer buffer) {
        zlib.setInput(buffer);
    }

    public void setDictionary(byte[] bytes, int offset, int length) {
        zlib.setDictionary(bytes, offset, length);
    }

    public void setDictionary(byte[] bytes) {
        setDictionary(bytes, 0, bytes.length);
    }

    public void setDictionary(ByteBuffer buffer) {
        zlib.setDictionary(buffer);
    }

    public void setStrategy(int strategy) {
        if (strategy < DEFAULT_STRATEGY || strategy > HUFFMAN_ONLY) {
            throw new IllegalArgumentException();
        }
        zlib.setStrategy(strategy);
    }

    public void setLevel(int level) {
        if (level < DEFAULT_COMPRESSION || level > BEST_COMPRESSION) {
            throw new IllegalArgumentException("invalid compression level");
        }
        zlib.setLevel(level);
    }

    public boolean needsInput() {
        return zlib.remaining() == 0;
    }

    public void finish() {
        finishing = true;
    }

    public boolean finished() {
        return zlib.status() == Zlib.STREAM_END;
    }

    private int flushMode(int flush) {
        if (flush != NO_FLUSH && flush != SYNC_FLUSH && flush != FULL_FLUSH) {
            throw new IllegalArgumentException();
        }
        return finishing ? FINISH : flush;
    }

    public int deflate(byte[] out, int offset, int length) {
        return deflate(out, offset, length, NO_FLUSH);
    }

    public int deflate(byte[] out) {
        return deflate(out, 0, out.length, NO_FLUSH);
    }

    public int deflate(ByteBuffer out) {
        return deflate(out, NO_FLUSH);
    }

    public int deflate(byte[] out, int offset, int length, int flush) {
        try {
            return zlib.run(out, offset, length, flushMode(flush));
        } catch (DataFormatException misuse) {
            throw new InternalError(misuse.getMessage());
        }
    }

    public int deflate(ByteBuffer out, int flush) {
        try {
            return zlib.run(out, flushMode(flush));
        } catch (DataFormatException misuse) {
            throw new InternalError(misuse.getMessage());
        }
    }

    public int getAdler() {
        return zlib.checksum();
    }

    public int getTotalIn() {
        return (int) getBytesRead();
    }

    public long getBytesRead() {
        return zlib.totalIn();
    }

    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    public long getBytesWritten() {
        return zlib.totalOut();
    }

    public void reset() {
        zlib.reset();
        finishing = false;
    }

    public void end() {
        zlib.end();
    }
}
