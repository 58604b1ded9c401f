package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import takt.internal.Streaming;

/** Adds what is read to a checksum. */
public class CheckedInputStream extends FilterInputStream {
    private final Checksum checksum;

    public CheckedInputStream(InputStream in, Checksum checksum) {
        super(in);
        this.checksum = checksum;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        if (value != -1) {
            checksum.update(value);
        }
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        if (count != -1) {
            checksum.update(bytes, offset, count);
        }
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        return Streaming.discard(this, count);
    }

    public Checksum getChecksum() {
        return checksum;
    }
}
