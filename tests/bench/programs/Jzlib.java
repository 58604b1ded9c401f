// jars: jzlib.jar
import com.jcraft.jzlib.DeflaterOutputStream;
import com.jcraft.jzlib.InflaterInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;

/** Debian's jzlib compresses and restores text in which a few words are common and many rare. */
public class Jzlib {
    static byte[] text(int length) {
        Random random = new Random(1);
        byte[][] words = new byte[4000][];
        for (int i = 0; i < words.length; i++) {
            words[i] = new byte[3 + random.nextInt(8)];
            for (int letter = 1; letter < words[i].length; letter++) {
                words[i][letter] = (byte) ('a' + random.nextInt(26));
            }
            words[i][0] = ' ';
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (text.size() < length) {
            text.writeBytes(words[random.nextInt(1 + random.nextInt(words.length))]);
        }
        return text.toByteArray();
    }

    static long roundTrip(byte[] text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(text);
        }
        byte[] bytes = packed.toByteArray();
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            if (!Arrays.equals(in.readAllBytes(), text)) {
                throw new IOException("the restored text differs");
            }
        }
        return Arrays.hashCode(bytes);
    }

    public static void main(String[] args) throws Exception {
        byte[] text = text(1_600_000);
        Bench.time(() -> roundTrip(text));
    }
}
