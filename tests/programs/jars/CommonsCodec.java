// jars: commons-codec.jar
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.StringEncoder;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.binary.Base64InputStream;
import org.apache.commons.codec.binary.Base64OutputStream;
import org.apache.commons.codec.binary.Hex;
import org.apache.commons.codec.digest.Crypt;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.codec.language.Caverphone2;
import org.apache.commons.codec.language.DaitchMokotoffSoundex;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.apache.commons.codec.language.Nysiis;
import org.apache.commons.codec.language.Soundex;
import org.apache.commons.codec.language.bm.BeiderMorseEncoder;
import org.apache.commons.codec.net.BCodec;
import org.apache.commons.codec.net.QuotedPrintableCodec;
import org.apache.commons.codec.net.URLCodec;

/** Commons Codec encodes and hashes data, and sounds out names by rules from its jar. */
public class CommonsCodec {
    public static void main(String[] args) throws Exception {
        byte[] data = new byte[5000];
        new Random(1).nextBytes(data);
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (OutputStream out = new Base64OutputStream(encoded)) {
            out.write(data);
        }
        byte[] text = encoded.toByteArray();
        byte[] decoded = new Base64InputStream(new ByteArrayInputStream(text)).readAllBytes();
        System.out.println(Arrays.equals(data, decoded) + " " + DigestUtils.sha256Hex(text));
        System.out.println(DigestUtils.md5Hex(new Base32().encode(data)));
        System.out.println(DigestUtils.sha512Hex(new ByteArrayInputStream(data)));
        System.out.println(Arrays.toString(MurmurHash3.hash128x64(data)));
        System.out.println(Crypt.crypt("secret", "$1$salt") + " " + Crypt.crypt("secret", "xy"));
        StringEncoder[] escapers = {new URLCodec(), new QuotedPrintableCodec(), new BCodec()};
        for (StringEncoder encoder : escapers) {
            System.out.println(encoder.encode("sm\u00f6rg\u00e5s = 5 \u20ac"));
        }
        List<StringEncoder> phonetic =
                List.of(
                        new Soundex(),
                        new DoubleMetaphone(),
                        new Caverphone2(),
                        new Nysiis(),
                        new DaitchMokotoffSoundex(),
                        new BeiderMorseEncoder());
        for (StringEncoder encoder : phonetic) {
            System.out.println(encoder.encode("Schwarz") + " " + encoder.encode("Thompson"));
        }
        try {
            System.out.println(Hex.decodeHex("12g4").length);
        } catch (DecoderException refused) {
            System.out.println(refused);
        }
    }
}
