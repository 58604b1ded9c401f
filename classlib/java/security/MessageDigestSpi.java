package java.security;

import java.nio.ByteBuffer;

/** What an implementation of a digest provides. */
public abstract class MessageDigestSpi {
    public MessageDigestSpi() {}

    protected int engineGetDigestLength() {
        return 0;
    }

    protected abstract void engineUpdate(byte input);

    protected abstract void engineUpdate(byte[] input, int offset, int length);

    protected void engineUpdate(ByteBuffer input) {
        byte[] chunk = new byte[Math.min(input.remaining(), 512)];
        while (input.hasRemaining()) {
            int count = Math.min(input.remaining(), chunk.length);
            input.get(chunk, 0, count);
            engineUpdate(chunk, 0, count);
        }
    }

    protected abstract byte[] engineDigest();

    protected int engineDigest(byte[] buffer, int offset, int length) throws DigestException {
        byte[] digest = length < engineGetDigestLength() ? null : engineDigest();
        if (digest == null || length < digest.length) {
            throw new DigestException("partial digests not returned");
        }
        System.arraycopy(digest, 0, buffer, offset, digest.length);
        return digest.length;
    }

    protected abstract void engineReset();

    @Override
    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }
}
