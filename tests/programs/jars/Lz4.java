// jars: lz4-java.jar
// takt: -Xmx16m
// takt: -Xmx4m --gc-stress
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.xxhash.StreamingXXHash64;
import net.jpountz.xxhash.XXHashFactory;

/** Debian's lz4-java with its JNI library, found on the default java.library.path. */
public class Lz4 {
    private static final LZ4Factory LZ4 = LZ4Factory.nativeInstance();
    private static final XXHashFactory HASHES = XXHashFactory.nativeInstance();

    static String digest(byte[] bytes) {
        return bytes.length + "/" + HASHES.hash32().hash(bytes, 0, bytes.length, 1);
    }

    static void arrays(LZ4Compressor compressor, byte[] data) {
        byte[] packed = compressor.compress(data);
        System.out.println(compressor + " " + digest(packed) + " "
                + Arrays.equals(data, LZ4.fastDecompressor().decompress(packed, data.length)) + " "
                + Arrays.equals(data, LZ4.safeDecompressor().decompress(packed, data.length)));

        byte[] both = Arrays.copyOf(data, 2 * data.length);
        int length = compressor.compress(both, 0, data.length, both, data.length, data.length);
        System.out.println("in one array " + length + " " + digest(both));
        try {
            LZ4.safeDecompressor().decompress(packed, 0, packed.length / 2, data.length);
        } catch (LZ4Exception expected) {
            System.out.println(expected);
        }
    }

    static void directBuffers(byte[] data) {
        ByteBuffer source = ByteBuffer.allocateDirect(data.length).put(data).flip();
        ByteBuffer packed = ByteBuffer.allocateDirect(data.length);
        ByteBuffer restored = ByteBuffer.allocateDirect(data.length);
        LZ4.fastCompressor().compress(source, packed);
        LZ4.safeDecompressor().decompress(packed.flip(), restored);
        System.out.println("direct " + packed.limit() + " " + restored.flip().equals(source.flip())
                + " " + HASHES.hash64().hash(restored, 2));
    }

    static void frames(byte[] data) throws IOException {
        ByteArrayOutputStream framed = new ByteArrayOutputStream();
        try (OutputStream out = new LZ4FrameOutputStream(framed,
                LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB, -1, LZ4.fastCompressor(), HASHES.hash32(),
                LZ4FrameOutputStream.FLG.Bits.BLOCK_INDEPENDENCE)) {
            out.write(data);
        }
        try (InputStream in = new LZ4FrameInputStream(
                new ByteArrayInputStream(framed.toByteArray()), LZ4.safeDecompressor(),
                HASHES.hash32())) {
            System.out.println("frames " + digest(framed.toByteArray()) + " "
                    + Arrays.equals(data, in.readAllBytes()));
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.println(LZ4 + " " + HASHES);
        byte[] data = new byte[80_000];
        Random random = new Random(4);
        for (int i = 0; i < data.length; i += 10) {
            Arrays.fill(data, i, i + 10, (byte) random.nextInt(16));
        }
        for (LZ4Compressor compressor : List.of(LZ4.fastCompressor(), LZ4.highCompressor())) {
            arrays(compressor, data);
        }
        directBuffers(data);
        frames(data);
        try (StreamingXXHash64 streaming = HASHES.newStreamingHash64(2)) {
            streaming.update(data, 0, 1000);
            streaming.update(data, 1000, data.length - 1000);
            System.out.println("streaming " + streaming.getValue());
        }
    }
}
