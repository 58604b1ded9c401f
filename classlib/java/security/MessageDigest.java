package java.security;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;

/** A hash function: MD5, SHA-1, or SHA-2 with 224, 256, 384 or 512 bits. */
public abstract class MessageDigest extends MessageDigestSpi {
    /** The name under which programs ask for the built-in algorithms. */
    private static final String PROVIDER = "SUN";

    private final String algorithm;
    private boolean inProgress;

    protected MessageDigest(String algorithm) {
        this.algorithm = algorithm;
    }

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        Objects.requireNonNull(algorithm, "null algorithm name");
        return switch (algorithm.toUpperCase(Locale.ROOT)) {
            case "MD5" -> new Md5(algorithm);
            case "SHA", "SHA1", "SHA-1" -> new Sha1(algorithm);
            case "SHA224", "SHA-224" -> new Sha256(algorithm, 28);
            case "SHA256", "SHA-256" -> new Sha256(algorithm, 32);
            case "SHA384", "SHA-384" -> new Sha512(algorithm, 48);
            case "SHA512", "SHA-512" -> new Sha512(algorithm, 64);
            default ->
                    throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
        };
    }

    public static MessageDigest getInstance(String algorithm, String provider)
            throws NoSuchAlgorithmException, NoSuchProviderException {
        checkProvider(provider);
        return getInstance(algorithm);
    }

    static void checkProvider(String provider) throws NoSuchProviderException {
        if (provider == null || provider.isEmpty()) {
            throw new IllegalArgumentException("missing provider");
        }
        if (!provider.equals(PROVIDER)) {
            throw new NoSuchProviderException("no such provider: " + provider);
        }
    }

    public void update(byte input) {
        engineUpdate(input);
        inProgress = true;
    }

    public void update(byte[] input, int offset, int length) {
        if (input == null) {
            throw new IllegalArgumentException("No input buffer given");
        }
        if (input.length - offset < length) {
            throw new IllegalArgumentException("Input buffer too short");
        }
        engineUpdate(input, offset, length);
        inProgress = true;
    }

    public void update(byte[] input) {
        update(input, 0, input.length);
    }

    public final void update(ByteBuffer input) {
        engineUpdate(input);
        inProgress = true;
    }

    public byte[] digest() {
        byte[] digest = engineDigest();
        inProgress = false;
        return digest;
    }

    public int digest(byte[] buffer, int offset, int length) throws DigestException {
        if (buffer == null) {
            throw new IllegalArgumentException("No output buffer given");
        }
        if (buffer.length - offset < length) {
            throw new IllegalArgumentException(
                    "Output buffer too small for specified offset and length");
        }
        int count = engineDigest(buffer, offset, length);
        inProgress = false;
        return count;
    }

    public byte[] digest(byte[] input) {
        update(input);
        return digest();
    }

    @Override
    public String toString() {
        return algorithm
                + " Message Digest from "
                + (this instanceof BlockDigest ? PROVIDER : "(no provider)")
                + (inProgress ? ", <in progress>\n" : ", <initialized>\n");
    }

    /** Takes a time that depends only on the length of the first digest. */
    public static boolean isEqual(byte[] first, byte[] second) {
        if (first == null || second == null || second.length == 0) {
            return first == second || (first != null && second != null && first.length == 0);
        }
        int difference = first.length ^ second.length;
        for (int i = 0; i < first.length; i++) {
            difference |= first[i] ^ second[i % second.length];
        }
        return difference == 0;
    }

    public void reset() {
        engineReset();
        inProgress = false;
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getDigestLength() {
        return engineGetDigestLength();
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }
}
