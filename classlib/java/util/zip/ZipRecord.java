package java.util.zip;

import java.io.ByteArrayOutputStream;

/** Builds one record of little-endian fields, which is then written in one piece. */
final class ZipRecord extends ByteArrayOutputStream {
    ZipRecord add(int width, long value) {
        for (int i = 0; i < width; i++) {
            write((int) (value >> 8 * i));
        }
        return this;
    }

    ZipRecord add(byte[] bytes) {
        write(bytes, 0, bytes.length);
        return this;
    }
}
