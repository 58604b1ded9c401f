package java.security;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Feeds a digest with the bytes that pass through. */
public class DigestOutputStream extends FilterOutputStream {
    protected MessageDigest digest;
    private boolean enabled = true;

    public DigestOutputStream(OutputStream stream, MessageDigest digest) {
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
    public void write(int value) throws IOException {
        out.write(value);
        if (enabled) {
            digest.update((byte) value);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        if (enabled) {
            digest.update(bytes, offset, length);
        }
    }

    public void on(boolean on) {
        enabled = on;
    }

    @Override
    public String toString() {
        return "[Digest Output Stream] " + digest;
    }
}
