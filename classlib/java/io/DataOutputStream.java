package java.io;

import takt.internal.Bytes;

/** Writes big-endian binary values. Each is one write, so that a denial cannot tear it. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;
    private final byte[] scratch = new byte[Long.BYTES];

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    private void count(int length) {
        written = written + length < 0 ? Integer.MAX_VALUE : written + length;
    }

    private void emit(byte[] bytes, int length) throws IOException {
        out.write(bytes, 0, length);
        count(length);
    }

    private void emitAll(byte[] bytes) throws IOException {
        emit(bytes, bytes.length);
    }

    private void emitNumber(long value, int width) throws IOException {
        Bytes.put(scratch, 0, width, false, value);
        emit(scratch, width);
    }

    @Override
    public synchronized void write(int value) throws IOException {
        writeByte(value);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        count(length);
    }

    @Override
    public final void writeBoolean(boolean value) throws IOException {
        writeByte(value ? 1 : 0);
    }

    @Override
    public final void writeByte(int value) throws IOException {
        out.write(value);
        count(1);
    }

    @Override
    public final void writeShort(int value) throws IOException {
        emitNumber(value, Short.BYTES);
    }

    @Override
    public final void writeChar(int value) throws IOException {
        emitNumber(value, Character.BYTES);
    }

    @Override
    public final void writeInt(int value) throws IOException {
        emitNumber(value, Integer.BYTES);
    }

    @Override
    public final void writeLong(long value) throws IOException {
        emitNumber(value, Long.BYTES);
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
        emitAll(DataText.fixedWidth(text, 1));
    }

    @Override
    public final void writeChars(String text) throws IOException {
        emitAll(DataText.fixedWidth(text, 2));
    }

    @Override
    public final void writeUTF(String text) throws IOException {
        emitAll(DataText.encodeUtf(text));
    }

    public final int size() {
        return written;
    }
}
