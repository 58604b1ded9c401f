package java.io;

import java.nio.channels.FileChannel;
import takt.internal.Bytes;
import takt.internal.FileCalls;
import takt.internal.LocalFileChannel;
import takt.internal.OpenFile;
import takt.internal.VM;

/** Reads and writes a file at any position. */
public class RandomAccessFile implements DataOutput, DataInput, Closeable {
    private final byte[] scratch = new byte[Long.BYTES];
    private final FileDescriptor descriptor;
    private final OpenFile file;
    private volatile FileChannel channel;

    public RandomAccessFile(String name, String mode) throws FileNotFoundException {
        this(new File(name), mode);
    }

    public RandomAccessFile(File path, String mode) throws FileNotFoundException {
        descriptor = FileDescriptor.open(path, flagsOf(mode));
        file = descriptor.file;
    }

    private static int flagsOf(String mode) {
        int both = FileCalls.READ | FileCalls.WRITE | FileCalls.CREATE;
        return switch (mode) {
            case "r" -> FileCalls.READ;
            case "rw" -> both;
            case "rws", "rwd" -> both | FileCalls.SYNC;
            default -> throw new IllegalArgumentException("Illegal mode \"" + mode
                    + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        };
    }

    public final FileDescriptor getFD() throws IOException {
        return descriptor;
    }

    public final synchronized FileChannel getChannel() {
        if (channel == null) {
            int area = VM.enterAreaOf(this);
            try {
                channel = new LocalFileChannel(file, this);
            } finally {
                VM.leaveArea(area);
            }
        }
        return channel;
    }

    public int read() throws IOException {
        return file.read();
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length, FileCalls.CURRENT);
    }

    public int read(byte[] bytes) throws IOException {
        return file.read(bytes, 0, bytes.length, FileCalls.CURRENT);
    }

    @Override
    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        do {
            int count = read(bytes, offset + done, length - done);
            if (count < 0) {
                throw new EOFException();
            }
            done += count;
        } while (done < length);
    }

    @Override
    public int skipBytes(int count) throws IOException {
        if (count <= 0) {
            return 0;
        }
        long start = getFilePointer();
        long target = Math.min(start + count, length());
        seek(target);
        return (int) (target - start);
    }

    @Override
    public void write(int value) throws IOException {
        file.write(value);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        emit(bytes);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length, FileCalls.CURRENT);
    }

    public long getFilePointer() throws IOException {
        return file.seek(0, true);
    }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        file.seek(position, false);
    }

    public long length() throws IOException {
        return file.size();
    }

    public void setLength(long length) throws IOException {
        file.resize(length);
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        file.close();
    }

    private long readNumber(int width) throws IOException {
        readFully(scratch, 0, width);
        return Bytes.get(scratch, 0, width, false);
    }

    @Override
    public final boolean readBoolean() throws IOException {
        return readNumber(1) != 0;
    }

    @Override
    public final byte readByte() throws IOException {
        return (byte) readNumber(1);
    }

    @Override
    public final int readUnsignedByte() throws IOException {
        return (int) readNumber(1);
    }

    @Override
    public final short readShort() throws IOException {
        return (short) readNumber(Short.BYTES);
    }

    @Override
    public final int readUnsignedShort() throws IOException {
        return (int) readNumber(Short.BYTES);
    }

    @Override
    public final char readChar() throws IOException {
        return (char) readNumber(Character.BYTES);
    }

    @Override
    public final int readInt() throws IOException {
        return (int) readNumber(Integer.BYTES);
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
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int c;
        while ((c = read()) >= 0 && c != '\n' && c != '\r') {
            line.append((char) c);
        }
        if (c == '\r') {
            long afterReturn = getFilePointer();
            if (read() != '\n') {
                seek(afterReturn);
            }
        }
        return c < 0 && line.length() == 0 ? null : line.toString();
    }

    @Override
    public final String readUTF() throws IOException {
        return DataInputStream.readUTF(this);
    }

    private void emit(byte[] bytes) throws IOException {
        file.write(bytes, 0, bytes.length, FileCalls.CURRENT);
    }

    private void writeNumber(long value, int width) throws IOException {
        Bytes.put(scratch, 0, width, false, value);
        write(scratch, 0, width);
    }

    @Override
    public final void writeBoolean(boolean value) throws IOException {
        write(value ? 1 : 0);
    }

    @Override
    public final void writeByte(int value) throws IOException {
        write(value);
    }

    @Override
    public final void writeShort(int value) throws IOException {
        writeNumber(value, Short.BYTES);
    }

    @Override
    public final void writeChar(int value) throws IOException {
        writeNumber(value, Character.BYTES);
    }

    @Override
    public final void writeInt(int value) throws IOException {
        writeNumber(value, Integer.BYTES);
    }

    @Override
    public final void writeLong(long value) throws IOException {
        writeNumber(value, Long.BYTES);
    }

    @Override
    public final void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    @Override
    public final void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    @Override
    public final void writeBytes(String text) throws IOException {
        emit(DataText.fixedWidth(text, 1));
    }

    @Override
    public final void writeChars(String text) throws IOException {
        emit(DataText.fixedWidth(text, 2));
    }

    @Override
    public final void writeUTF(String text) throws IOException {
        emit(DataText.encodeUtf(text));
    }
}
