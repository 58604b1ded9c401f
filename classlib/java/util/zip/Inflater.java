package java.util.zip;

import java.nio.ByteBuffer;
import takt.internal.Zlib;

/**
 * Decompresses with zlib, whose memory lies outside the heap until end() or until it is collected.
 */
public class Inflater {
    private final Zlib zlib;

    public Inflater(boolean raw) {
        zlib = new Zlib(false, 0, raw);
    }

    public Inflater() {
        this(false);
    }

    public int inflate(byte[] out, int offset, int length) throws DataFormatException {
        return zlib.run(out, offset, length, 0);
    }

    public int inflate(byte[] out) throws DataFormatException {
        return inflate(out, 0, out.length);
    }

    public int inflate(ByteBuffer out) throws DataFormatException {
        return zlib.run(out, 0);
    }

    public void setInput(byte[] bytes) {
        setInput(bytes, 0, bytes.length);
    }

    public void setInput(byte[] bytes, int offset, int length) {
        zlib.setInput(bytes, offset, length);
    }

    public void setInput(ByteBuffer buffer) {
        zlib.setInput(buffer);
    }

    public int getRemaining() {
        return zlib.remaining();
    }

    public boolean needsInput() {
        return zlib.remaining() == 0;
    }

    public boolean needsDictionary() {
        return zlib.status() == Zlib.NEEDS_DICTIONARY;
    }

    public void setDictionary(byte[] bytes) {
        setDictionary(bytes, 0, bytes.length);
    }

    public void setDictionary(byte[] bytes, int offset, int length) {
        zlib.setDictionary(bytes, offset, length);
    }

    public void setDictionary(ByteBuffer buffer) {
        zlib.setDictionary(buffer);
    }

    public boolean finished() {
        return zlib.status() == Zlib.STREAM_END;
    }

    public long getBytesRead() {
        return zlib.totalIn();
    }

    public long getBytesWritten() {
        return zlib.totalOut();
    }

    public int getTotalIn() {
        return (int) getBytesRead();
    }

    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    public int getAdler() {
        return zlib.checksum();
    }

    public void reset() {
        zlib.reset();
    }

    public void end() {
        zlib.end();
    }
}
