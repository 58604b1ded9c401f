package java.security;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import takt.internal.VM;

/**
 * Random bytes from the operating system, which seeds cannot influence. The exception is SHA1PRNG:
 * old programs seed it before its first use and expect a fixed sequence.
 */
public class SecureRandom extends Random {
    private static final String SOURCE = "/dev/urandom";
    /** Opened at first use and then kept. Guarded by the class. */
    private static InputStream source;

    private String algorithm = "NativePRNG";
    /** Null unless the algorithm is SHA1PRNG. */
    private Sha1Generator generator;

    public SecureRandom() {
        super(0);
    }

    public SecureRandom(byte[] seed) {
        this();
        Objects.requireNonNull(seed);
    }

    public static SecureRandom getInstance(String algorithm) throws NoSuchAlgorithmException {
        SecureRandom random = new SecureRandom();
        random.algorithm = Objects.requireNonNull(algorithm, "null algorithm name");
        switch (algorithm.toUpperCase(Locale.ROOT)) {
            case "SHA1PRNG" -> random.generator = new Sha1Generator();
            case "NATIVEPRNG", "NATIVEPRNGBLOCKING", "NATIVEPRNGNONBLOCKING" -> {}
            default ->
                    throw new NoSuchAlgorithmException(algorithm + " SecureRandom not available");
        }
        return random;
    }

    public static SecureRandom getInstance(String algorithm, String provider)
            throws NoSuchAlgorithmException, NoSuchProviderException {
        MessageDigest.checkProvider(provider);
        return getInstance(algorithm);
    }

    public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
        return getInstance("NativePRNGBlocking");
    }

    public String getAlgorithm() {
        return algorithm;
    }

    @Override
    public String toString() {
        return algorithm;
    }

    public void setSeed(byte[] seed) {
        Objects.requireNonNull(seed);
        if (generator != null) {
            generator.addSeed(seed);
        }
    }

    /** Zero is ignored, because the constructor of Random passes it. */
    @Override
    public void setSeed(long seed) {
        if (seed != 0) {
            byte[] bytes = new byte[8];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (seed >> 8 * i);
            }
            setSeed(bytes);
        }
    }

    @Override
    public void nextBytes(byte[] bytes) {
        if (generator != null) {
            generator.fill(bytes);
        } else {
            fillFromSystem(bytes);
        }
    }

    @Override
    protected final int next(int bits) {
        byte[] bytes = new byte[(bits + 7) / 8];
        nextBytes(bytes);
        int value = 0;
        for (byte b : bytes) {
            value = value << 8 | (b & 0xff);
        }
        return value >>> (8 * bytes.length - bits);
    }

    public static byte[] getSeed(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("numBytes cannot be negative");
        }
        byte[] seed = new byte[count];
        fillFromSystem(seed);
        return seed;
    }

    public byte[] generateSeed(int count) {
        return getSeed(count);
    }

    /** None of the algorithms here can be reseeded on request. */
    public void reseed() {
        throw new UnsupportedOperationException();
    }

    private static synchronized void fillFromSystem(byte[] bytes) {
        try {
            if (source == null) {
                int area = VM.enterAreaOf(null);
                try {
                    source = new FileInputStream(SOURCE);
                } finally {
                    VM.leaveArea(area);
                }
            }
            if (source.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw new IOException("end of file");
            }
        } catch (IOException failure) {
            throw new InternalError("Cannot read random bytes from " + SOURCE, failure);
        }
    }
}
