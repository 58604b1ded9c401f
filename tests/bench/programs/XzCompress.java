// jars: xz.jar
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Debian's XZ compresses text at its default level, with a dictionary that fits the text. */
public class XzCompress {
    static byte[] compress(byte[] text, int level) throws IOException {
        LZMA2Options options = new LZMA2Options(level);
        options.setDictSize(1 << 18);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new XZOutputStream(packed, options)) {
            out.write(text);
        }
        return packed.toByteArray();
    }

    public static void main(String[] args) throws Exception {
        byte[] text = new Prose().bytes(75_000);
        Bench.time(() -> Arrays.hashCode(compress(text, LZMA2Options.PRESET_DEFAULT)));
    }
}
