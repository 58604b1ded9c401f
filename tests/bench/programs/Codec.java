// jars: commons-codec.jar
import java.util.Arrays;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.binary.Base64;
import org.apache.commons.codec.binary.Hex;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.apache.commons.codec.language.Soundex;
import org.apache.commons.codec.net.URLCodec;

/** Commons Codec encodes, decodes and hashes bytes, and finds how words sound. */
public class Codec {
    static long run(Prose prose, byte[] bytes, int rounds) throws DecoderException {
        DoubleMetaphone metaphone = new DoubleMetaphone();
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] copy = Base64.decodeBase64(Base64.encodeBase64String(bytes));
            copy = new Base32().decode(new Base32().encode(copy));
            copy = Hex.decodeHex(Hex.encodeHexString(copy));
            copy = URLCodec.decodeUrl(new URLCodec().encode(copy));
            sum += Arrays.hashCode(MurmurHash3.hash128x64(copy));
            for (int i = 0; i < 500; i++) {
                String word = prose.word();
                sum += metaphone.doubleMetaphone(word).hashCode();
                sum += Soundex.US_ENGLISH.soundex(word).hashCode();
            }
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Prose prose = new Prose();
        byte[] bytes = prose.bytes(20_000);
        Bench.time(() -> run(prose, bytes, 10));
    }
}
