// jars: xz.jar
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.tukaani.xz.DeltaOptions;
import org.tukaani.xz.FilterOptions;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.SeekableFileInputStream;
import org.tukaani.xz.SeekableXZInputStream;
import org.tukaani.xz.X86Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** Debian's XZ for Java: both encoders, filters, each integrity check, seeking and damage. */
public class Xz {
    static LZMA2Options lzma(int preset) throws IOException {
        LZMA2Options options = new LZMA2Options(preset);
        options.setDictSize(1 << 16);
        return options;
    }

    static byte[] restore(byte[] packed) throws IOException {
        try (InputStream in = new XZInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }

    static byte[] roundTrip(String label, byte[] text, int check, FilterOptions... filters)
            throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XZOutputStream out = new XZOutputStream(bytes, filters, check)) {
            int half = text.length / 2;
            out.write(text, 0, half);
            out.endBlock();
            out.write(text, half, text.length - half);
        }
        byte[] packed = bytes.toByteArray();
        Fingerprint.print(label, packed);
        System.out.println("restored: " + Arrays.equals(restore(packed), text));
        return packed;
    }

    public static void main(String[] args) throws Exception {
        byte[] text = Files.readAllBytes(Path.of("/usr/share/common-licenses/GPL-3"));
        roundTrip("fast", text, XZ.CHECK_CRC32, lzma(1));
        roundTrip("filtered", text, XZ.CHECK_SHA256, new X86Options(), new DeltaOptions(2),
                lzma(0));
        byte[] packed = roundTrip("thorough", text, XZ.CHECK_CRC64, lzma(6));

        Files.write(Path.of("text.xz"), packed);
        try (SeekableXZInputStream in =
                new SeekableXZInputStream(new SeekableFileInputStream("text.xz"))) {
            in.seek(in.length() - 5000);
            Fingerprint.print("in block " + in.getBlockNumber(in.position()), in.readNBytes(100));
        }

        packed[packed.length / 3] ^= 1;
        for (byte[] damaged : new byte[][] {packed, Arrays.copyOf(packed, 100), text}) {
            try {
                Fingerprint.print("damage went unnoticed", restore(damaged));
            } catch (IOException refused) {
                System.out.println("refused: " + refused);
            }
        }
    }
}
