// oracle: none
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;

/** The memory of deflaters that are never ended is given back once they are unreachable. */
public class ForgottenStreams {
    private static final int BATCH = 100;
    private static final long KILOBYTES_EACH = 256;

    private static long dataKilobytes() throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (line.startsWith("VmData:")) {
                return Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
        throw new IOException("no VmData");
    }

    /** Returns once the cleaner has had the batch's time to work. */
    private static void forgetBatch() throws InterruptedException {
        for (int i = 0; i < BATCH; i++) {
            new Deflater().setInput(new byte[1]);
        }
        System.gc();
        Thread.sleep(10);
    }

    public static void main(String[] args) throws Exception {
        // Without cleaning every batch would grow the process by its whole size.
        forgetBatch();
        for (int round = 0; round < 30; round++) {
            long before = dataKilobytes();
            forgetBatch();
            if (dataKilobytes() - before < BATCH * KILOBYTES_EACH / 2) {
                return;
            }
        }
        throw new AssertionError("no batch reused the memory of an earlier one");
    }
}
