// takt:
// takt: -Xmx1m --gc-stress
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterOutputStream;

/** Deflater, Inflater, their streams, gzip and the checksums. */
public class Compression {
    private static final byte[] SAMPLE = Outcome.sample(30_000);

    public static void main(String[] args) throws Exception {
        for (Checksum sum : new Checksum[] {new CRC32(), new Adler32(), new CRC32C()}) {
            sum.update(200);
            sum.update(SAMPLE, 3, 9000);
            sum.update(ByteBuffer.wrap(SAMPLE, 1, 50).asReadOnlyBuffer());
            Outcome.show("checksum", sum::getValue);
            Outcome.attemptType("range", () -> sum.update(SAMPLE, 29_999, 2));
        }
        for (int level : new int[] {-1, 0, 1, 9}) {
            Outcome.show("level " + level, () -> roundTrip(level, level == 1));
        }
        dictionary();
        misuse();
        streams();
    }

    private static Object[] roundTrip(int level, boolean raw) throws DataFormatException {
        Deflater deflater = new Deflater(level, raw);
        ByteBuffer packed = ByteBuffer.allocateDirect(31_000);
        deflater.setInput(SAMPLE, 0, 10_000);
        deflater.deflate(packed, Deflater.SYNC_FLUSH);
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        deflater.setInput(ByteBuffer.wrap(SAMPLE, 10_000, 20_000));
        deflater.finish();
        while (!deflater.finished()) {
            deflater.deflate(packed);
        }
        Inflater inflater = new Inflater(raw);
        inflater.setInput(packed.put((byte) 0).flip());
        byte[] restored = new byte[SAMPLE.length + 1];
        for (int at = 0; !inflater.finished();) {
            at += inflater.inflate(restored, at, Math.min(7000, restored.length - at));
        }
        return Outcome.all(Arrays.mismatch(SAMPLE, restored), inflater.getRemaining(),
                inflater.getBytesRead() == deflater.getBytesWritten(),
                raw ? 0 : deflater.getAdler());
    }

    private static void dictionary() throws DataFormatException {
        Deflater deflater = new Deflater();
        deflater.setDictionary(SAMPLE);
        deflater.setInput(SAMPLE, 20_000, 200);
        deflater.finish();
        byte[] packed = new byte[100];
        int length = deflater.deflate(packed);
        Outcome.show("packed", () -> Arrays.copyOf(packed, length));
        Inflater inflater = new Inflater();
        inflater.setInput(packed, 0, length);
        byte[] restored = new byte[200];
        Outcome.show("asks", () -> Outcome.all(inflater.inflate(restored),
                inflater.needsDictionary(), inflater.getAdler()));
        Outcome.attemptType("wrong", () -> inflater.setDictionary(packed));
        inflater.setDictionary(SAMPLE);
        inflater.inflate(restored);
        Outcome.show("restored", () -> restored);
        inflater.reset();
        inflater.setInput(SAMPLE);
        Outcome.show("garbage", () -> inflater.inflate(restored));
    }

    private static void misuse() throws InterruptedException {
        Outcome.showType("level", () -> new Deflater(10));
        for (int round = 0; round < 10; round++) {
            Deflater deflater = new Deflater();
            Thread ender = new Thread(deflater::end);
            ender.start();
            String result;
            do {
                deflater.setInput(SAMPLE);
                result = Outcome.of(() -> deflater.deflate(new byte[2000]) >= 0, true);
            } while (result.equals("true"));
            ender.join();
            deflater.end();
            System.out.println(result);
        }
    }

    private static byte[] gzip(int length) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes, true)) {
            out.write(SAMPLE, 0, length);
            out.flush();
            out.write('!');
        }
        return bytes.toByteArray();
    }

    private static byte[] gunzip(byte[] bytes) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return in.readAllBytes();
        }
    }

    private static void streams() throws IOException {
        byte[] packed = gzip(SAMPLE.length);
        Outcome.show("gzip", () -> packed);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(10));
        members.write(packed);
        members.write(gzip(0));
        Outcome.show("members", () -> gunzip(members.toByteArray()));
        for (int length : new int[] {0, 5, 100, packed.length - 1}) {
            Outcome.show("cut", () -> gunzip(Arrays.copyOf(packed, length)));
        }
        for (int at : new int[] {0, 2, packed.length - 6, packed.length - 1}) {
            byte[] damaged = packed.clone();
            damaged[at]++;
            Outcome.show("damaged", () -> gunzip(damaged));
        }
        ByteArrayOutputStream restored = new ByteArrayOutputStream();
        try (InputStream in = new DeflaterInputStream(Outcome.trickle(SAMPLE, 100));
                OutputStream out = new InflaterOutputStream(restored)) {
            in.transferTo(out);
        }
        Outcome.show("reversed streams", () -> Arrays.equals(restored.toByteArray(), SAMPLE));
    }
}
