// jars: jzlib.jar
// takt: -Xmx64m
// takt: -Xmx2m
import com.jcraft.jzlib.Deflater;
import com.jcraft.jzlib.DeflaterOutputStream;
import com.jcraft.jzlib.GZIPInputStream;
import com.jcraft.jzlib.GZIPOutputStream;
import com.jcraft.jzlib.InflaterInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** Debian's jzlib compresses and restores real files: a text, and its own jar. */
public class Jzlib {
    static byte[] readAll(InputStream in) throws IOException {
        try (in) {
            return in.readAllBytes();
        }
    }

    static void roundTrips(String path) throws Exception {
        byte[] original = readAll(new FileInputStream(path));
        Fingerprint.print(path, original);
        for (int level : new int[] {0, 1, 6, 9}) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed, new Deflater(level))) {
                out.write(original);
            }
            byte[] bytes = packed.toByteArray();
            Fingerprint.print("level " + level, bytes);
            byte[] restored = readAll(new InflaterInputStream(new ByteArrayInputStream(bytes)));
            System.out.println("restored: " + Arrays.equals(restored, original));
        }

        try (OutputStream out = new GZIPOutputStream(new FileOutputStream("copy.gz"))) {
            out.write(original);
        }
        byte[] gzip = readAll(new FileInputStream("copy.gz"));
        Fingerprint.print("gzip file", gzip);
        Fingerprint.print("restored", readAll(new GZIPInputStream(new FileInputStream("copy.gz"))));
        gzip[gzip.length / 2] ^= 0x10;
        try {
            readAll(new GZIPInputStream(new ByteArrayInputStream(gzip)));
            System.out.println("damage went unnoticed");
        } catch (IOException refused) {
            System.out.println("damaged: " + refused);
        }
    }

    public static void main(String[] args) throws Exception {
        roundTrips("/usr/share/common-licenses/GPL-3");
        roundTrips("/usr/share/java/jzlib.jar");
    }
}
