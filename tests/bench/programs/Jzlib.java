// jars: jzlib.jar
import com.jcraft.jzlib.DeflaterOutputStream;
import com.jcraft.jzlib.InflaterInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** Debian's jzlib compresses and restores text. */
public class Jzlib {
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
        byte[] text = new Prose().bytes(950_000);
        Bench.time(() -> roundTrip(text));
    }
}
