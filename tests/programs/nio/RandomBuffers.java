import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Random;

/** Random calls on byte buffers and their views, many of them out of range. */
public class RandomBuffers {
    public static void main(String[] args) {
        Random random = new Random(5);
        for (int batch = 0; batch < 4; batch++) {
            for (int round = 0; round < 30; round++) {
                ByteBuffer whole = batch % 2 == 0 ? ByteBuffer.allocate(40)
                        : ByteBuffer.allocateDirect(40);
                ByteBuffer bytes = whole.put(0, Outcome.sample(40)).slice(round % 5, 32);
                bytes = (round % 7 == 0 ? bytes.asReadOnlyBuffer() : bytes)
                        .order(batch < 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
                Buffer[] buffers = {bytes, bytes.asIntBuffer(), bytes.asCharBuffer(),
                        bytes.asDoubleBuffer(), IntBuffer.allocate(8), CharBuffer.wrap("sequence")};
                for (int step = 0; step < 60; step++) {
                    Buffer buffer = buffers[random.nextInt(buffers.length)];
                    int choice = random.nextInt(14);
                    int index = random.nextInt(buffer.capacity() + 2) - 1;
                    int length = random.nextInt(6);
                    Outcome.note(buffer + " " + choice + " " + index + " " + length,
                            () -> apply(buffer, choice, index, length));
                    Outcome.note("state", () -> Outcome.all(buffer.position(), buffer.limit(),
                            buffer.hashCode(), whole.hashCode()));
                }
            }
            Outcome.endBatch("batch " + batch);
        }
        others();
    }

    private static Object apply(Buffer buffer, int choice, int index, int length) {
        return switch (choice) {
            case 0 -> buffer.position(index);
            case 1 -> buffer.limit(index);
            case 2 -> length < 3 ? buffer.mark() : buffer.reset();
            case 3 -> length < 4 ? buffer.clear() : buffer.flip();
            case 4 -> Outcome.all(buffer.slice(index, length), buffer.duplicate().equals(buffer),
                    buffer.hasArray());
            default -> buffer instanceof ByteBuffer bytes ? onBytes(bytes, choice, index, length)
                    : onValues(buffer, choice, index, length);
        };
    }

    private static Object onBytes(ByteBuffer bytes, int choice, int index, int length) {
        byte[] array = {-1, 2, -3, 4};
        return switch (choice) {
            case 5 -> Outcome.all(bytes.get(), bytes.getShort(), bytes.getChar(index));
            case 6 -> Outcome.all(bytes.getLong(index), Float.floatToRawIntBits(bytes.getFloat()));
            case 7 -> bytes.putInt(-index).put(index, (byte) -length);
            case 8 -> bytes.putDouble(index, length / 3.0);
            case 9 -> Outcome.all(bytes.get(array, 0, length), array);
            case 10 -> bytes.put(index, array, 0, length);
            case 11 -> bytes.put(bytes.slice(index, length));
            case 12 -> bytes.compact().order();
            default -> Outcome.all(bytes.compareTo(bytes.slice(index, length)),
                    bytes.mismatch(bytes.slice(index, length)), bytes.slice().order());
        };
    }

    private static Object onValues(Buffer buffer, int choice, int index, int length) {
        if (buffer instanceof IntBuffer ints) {
            int[] array = {-1, 1 << 20, 3, 4};
            return switch (choice % 5) {
                case 0 -> Outcome.all(ints.get(), ints.get(index), ints.order());
                case 1 -> ints.put(array, 0, length).put(index, -index);
                case 2 -> Outcome.all(ints.get(index, array, 0, length), array);
                case 3 -> ints.put(ints.slice(index, length));
                default -> ints.compact();
            };
        }
        if (buffer instanceof CharBuffer chars) {
            return switch (choice % 4) {
                case 0 -> Outcome.all(chars.get(), chars.charAt(index));
                case 1 -> chars.isReadOnly() ? chars.put('x') : chars.put("\uFFEEtext", 0, length);
                case 2 -> chars.subSequence(Math.min(index, length), length);
                default -> Integer.signum(chars.compareTo(CharBuffer.wrap("que")));
            };
        }
        DoubleBuffer doubles = (DoubleBuffer) buffer;
        return choice % 2 == 0 ? Double.doubleToRawLongBits(doubles.get())
                : doubles.put(index, -length);
    }

    private static void others() {
        ByteBuffer bytes = ByteBuffer.allocate(16);
        bytes.asShortBuffer().put(new short[] {-2, 3});
        bytes.asFloatBuffer().put(1, 1.5f);
        bytes.asLongBuffer().put(1, Long.MIN_VALUE + 1);
        Outcome.show("views", () -> Outcome.all(bytes.array(), bytes.asShortBuffer().get(),
                bytes.asLongBuffer().hashCode(), bytes.asFloatBuffer().get(1)));
        FloatBuffer floats = FloatBuffer.wrap(new float[] {Float.NaN, 0f, 2.5f});
        Outcome.show("floats", () -> Outcome.all(floats.equals(
                FloatBuffer.wrap(new float[] {Float.NaN, -0f, 2.5f})), floats.hashCode(), floats));
        Outcome.show("capacity", () -> LongBuffer.allocate(-1));
        Outcome.show("position", () -> bytes.position(17));
        Outcome.show("wrap", () -> ShortBuffer.wrap(new short[2], 1, 2));
        Outcome.show("itself", () -> bytes.put(bytes));
        Outcome.showType("hidden", () -> bytes.asReadOnlyBuffer().array());
        Outcome.showType("direct", () -> ByteBuffer.allocateDirect(1).array());
        Outcome.show("aligned", () -> Outcome.all(bytes.position(1).limit(14).alignedSlice(4),
                bytes.slice().arrayOffset()));
        CharBuffer target = CharBuffer.allocate(3);
        Outcome.show("read", () -> Outcome.all(CharBuffer.wrap("abcd").read(target), target.flip(),
                target.chars().sum()));
    }
}
