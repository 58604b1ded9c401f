package java.util.zip;

import java.nio.ByteBuffer;
import takt.internal.BufferTransfer;

/** A running check value of bytes. */
public interface Checksum {
    void update(int value);

    default void update(byte[] bytes) {
        update(bytes, 0, bytes.length);
    }

    void update(byte[] bytes, int offset, int length);

    default void update(ByteBuffer buffer) {
        BufferTransfer.<RuntimeException>drain(buffer, this::update);
    }

    long getValue();

    void reset();
}
