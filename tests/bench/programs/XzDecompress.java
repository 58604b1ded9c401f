// jars: xz.jar
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.tukaani.xz.XZInputStream;

/** Debian's XZ restores text and checks its CRC. */
public class XzDecompress {
    static long restore(byte[] packed, byte[] text, int rounds) throws IOException {
        for (int round = 0; round < rounds; round++) {
            try (InputStream in = new XZInputStream(new ByteArrayInputStream(packed))) {
                if (!Arrays.equals(in.readAllBytes(), text)) {
                    throw new IOException("the restored text differs");
                }
            }
        }
        return Arrays.hashCode(packed);
    }

    public static void main(String[] args) throws Exception {
        byte[] text = new Prose().bytes(60_000);
        byte[] packed = XzCompress.compress(text, 1);
        Bench.time(() -> restore(packed, text, 10));
    }
}
