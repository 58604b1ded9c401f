import java.util.Arrays;

/** A growing run of big-endian bytes. */
final class Bytes {
    private byte[] data = new byte[32];
    private int length;

    int length() {
        return length;
    }

    Bytes u1(int value) {
        reserve(1);
        data[length++] = (byte) value;
        return this;
    }

    Bytes u2(int value) {
        return u1(value >> 8).u1(value);
    }

    Bytes u4(int value) {
        return u2(value >> 16).u2(value);
    }

    Bytes u8(long value) {
        return u4((int) (value >> 32)).u4((int) value);
    }

    Bytes add(Bytes other) {
        reserve(other.length);
        System.arraycopy(other.data, 0, data, length, other.length);
        length += other.length;
        return this;
    }

    void patch(int position, int width, int value) {
        for (int i = 0; i < width; i++) {
            data[position + i] = (byte) (value >> 8 * (width - 1 - i));
        }
    }

    byte[] toArray() {
        return Arrays.copyOf(data, length);
    }

    private void reserve(int more) {
        if (length + more > data.length) {
            data = Arrays.copyOf(data, 2 * (length + more));
        }
    }

    /** Entries that are written after their count. */
    static final class Table {
        private final Bytes entries = new Bytes();
        private int count;

        Bytes newEntry() {
            count++;
            return entries;
        }

        Bytes toBytes() {
            return new Bytes().u2(count).add(entries);
        }
    }
}
