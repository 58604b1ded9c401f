package takt.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;

/** The region of a file behind a writable mapped buffer. It outlives the channel that made it. */
public final class Mapping {
    /** Set by MappedByteBuffer, since no public method of a buffer may take a mapping. */
    public static BiConsumer<ByteBuffer, Mapping> attacher;

    private final OpenFile file;
    private final long start;

    Mapping(OpenFile source, long start) throws IOException {
        file = source.duplicate();
        this.start = start;
    }

    public void write(int offset, byte[] source, int from, int length) {
        try {
            file.write(source, from, length, start + offset);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void force() {
        try {
            file.sync();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
