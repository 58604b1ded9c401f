package java.io;

import takt.internal.Bytes;
import takt.internal.Streaming;
import takt.internal.VM;

/** Reads big-endian binary values from a stream. */
public class DataInputStream extends FilterInputStream implements DataInput {
    private final byte[] scratch = new byte[Long.BYTES];

    public DataInputStream(InputStream in) {
        super(in);
    }

    @Override
    public final int read(byte[] bytes) throws IOException {
        return in.read(bytes, 0, bytes.length);
    }

    @Override
    public final int read(byte[] bytes, int offset, int length) throws IOException {
        return in.read(bytes, offset, length);
    }

    @Override
    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        for (int done = 0, count; done < length; done += count) {
            count = in.read(bytes, offset + done, length - done);
            if (count < 0) {
                throw new EOFException();
            }
        }
    }

    @Override
    public final int skipBytes(int count) throws IOException {
        int done = 0;
        for (long skipped; done < count && (skipped = in.skip(count - done)) > 0;) {
            done += (int) skipped;
        }
        return done;
    }

    private long readNumber(int width) throws IOException {
        readFully(scratch, 0, width);
        return Bytes.get(scratch, 0, width, false);
    }

    @Override
    public final int readUnsignedByte() throws IOException {
        int value = in.read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    @Override
    public final boolean readBoolean() throws IOException {
        return readUnsignedByte() != 0;
    }

    @Override
    public final byte readByte() throws IOException {
        return (byte) readUnsignedByte();
    }

    @Override
    public final short readShort() throws IOException {
        return (short) readUnsignedShort();
    }

    @Override
    public final int readUnsignedShort() throws IOException {
        return readUnsignedByte() << 8 | readUnsignedByte();
    }

    @Override
    public final char readChar() throws IOException {
        return (char) readUnsignedShort();
    }

    @Override
    public final int readInt() throws IOException {
        return readUnsignedShort() << 16 | readUnsignedShort();
    }

    @Override
    public final long readLong() throws IOException {
        return readNumber(Long.BYTES);
    }

    @Override
    public final float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    @Override
    public final double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    @Override
    @Deprecated
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int c;
        while ((c = in.read()) >= 0 && c != '\n' && c != '\r') {
            line.append((char) c);
        }
        int following = c == '\r' ? in.read() : -1;
        if (following >= 0 && following != '\n') {
            PushbackInputStream source = in instanceof PushbackInputStream
                    ? (PushbackInputStream) in : new PushbackInputStream(in);
            source.unread(following);
            in = source;
        }
        return c < 0 && line.length() == 0 ? null : line.toString();
    }

    @Override
    public final String readUTF() throws IOException {
        return readUTF(this);
    }

    public static final String readUTF(DataInput source) throws IOException {
        int length = source.readUnsignedShort();
        // The length cannot be unread, so a denial now would leave the stream inside the string.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            byte[] bytes = new byte[length];
            source.readFully(bytes, 0, length);
            return DataText.decodeUtf(bytes);
        } finally {
            VM.swapRegion(region);
        }
    }
}
