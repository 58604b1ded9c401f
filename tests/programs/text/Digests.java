import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.AccessController;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.PrivilegedAction;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;

/** Every digest at every length around its block size, SecureRandom, and privileged actions. */
public class Digests {
    public static void main(String[] args) throws Exception {
        byte[] data = new byte[260];
        new Random(11).nextBytes(data);
        for (String name : "MD5 SHA-1 sha1 SHA-224 SHA-256 SHA-384 SHA-512".split(" ")) {
            MessageDigest digest = MessageDigest.getInstance(name);
            MessageDigest ofAll = MessageDigest.getInstance(name);
            for (int length = 0; length < data.length; length += length < 132 ? 1 : 31) {
                digest.update(data, 0, length / 3);
                digest.update(ByteBuffer.wrap(data, length / 3, length - length / 3));
                ofAll.update(digest.digest());
            }
            MessageDigest copy = (MessageDigest) ofAll.clone();
            copy.update((byte) 1);
            Cases.print(ofAll, hex(ofAll.digest()), hex(copy.digest()), ofAll.getDigestLength());
        }
        Cases.show("unknown", () -> MessageDigest.getInstance("ROT13"));
        Cases.show("provider", () -> MessageDigest.getInstance("MD5", "Nobody"));
        Cases.showType("short", () -> MessageDigest.getInstance("MD5").digest(new byte[20], 0, 8));
        Cases.print(MessageDigest.isEqual(data, data.clone()), MessageDigest.isEqual(data, null));
        Cases.print(MessageDigest.isEqual(new byte[2], new byte[1]));
        streams(data);
        randomness();
        privileges();
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    private static void streams(byte[] data) throws Exception {
        MessageDigest read = MessageDigest.getInstance("MD5");
        MessageDigest written = MessageDigest.getInstance("MD5");
        DigestInputStream in = new DigestInputStream(new ByteArrayInputStream(data), read);
        DigestOutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), written);
        out.on(false);
        out.write(in.read());
        out.on(true);
        in.transferTo(out);
        Cases.print(hex(read.digest()), hex(written.digest()));
    }

    private static void randomness() throws Exception {
        SecureRandom seeded = SecureRandom.getInstance("SHA1PRNG");
        seeded.setSeed(42);
        byte[] bytes = new byte[50];
        seeded.nextBytes(bytes);
        seeded.setSeed(bytes);
        Cases.print(hex(bytes), seeded.nextInt(), seeded.nextLong(), seeded.nextInt(1000));
        byte[] other = new byte[50];
        new SecureRandom(new byte[1]).nextBytes(bytes);
        new SecureRandom(new byte[1]).nextBytes(other);
        Cases.print(Arrays.equals(bytes, other), new SecureRandom().generateSeed(5).length);
        Cases.show("unknown", () -> SecureRandom.getInstance("Dice"));
    }

    @SuppressWarnings("removal")
    private static void privileges() {
        Cases.print(AccessController.doPrivileged((PrivilegedAction<String>) () -> "ran"));
        PrivilegedExceptionAction<String> failing =
                () -> {
                    throw new IOException("checked");
                };
        try {
            AccessController.doPrivileged(failing);
        } catch (PrivilegedActionException wrapped) {
            Cases.print(wrapped, wrapped.getException(), wrapped.getCause(), wrapped.getMessage());
        }
    }
}
