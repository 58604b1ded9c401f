package java.security;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Feeds a digest with the bytes that pass through. */
public class DigestInputStream extends FilterInputStream {
    protected MessageDigest digest;
    private boolean enabled = true;

    public DigestInputStream(InputStream stream, MessageDigest digest) {
        super(stream);
        this.digest = digest;
    }

    public MessageDigest getMessageDigest() {
        return digest;
    }

    public void setMessageDigest(MessageDigest digest) {
        this.digest = digest;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        if (enabled && value >= 0) {
            digest.update((byte) value);
        }
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        if (enabled && count > 0) {
            digest.update(bytes, offset, count);
        }
        return count;
    }

    public void on(boolean on) {
        enabled = on;
    }

    @Override
    public String toString() {
        return "[Digest Input Stream] " + digest;
    }
}
