import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Prints the length and digest of some bytes. */
final class Fingerprint {
    private Fingerprint() {}

    static void print(String label, byte[] bytes) throws NoSuchAlgorithmException {
        String digest = HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(bytes));
        System.out.println(label + ": " + bytes.length + " bytes, " + digest);
    }
}
