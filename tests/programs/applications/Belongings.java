// oracle: none
// takt: -Xmx2m
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.realtime.AsyncEvent;
import javax.realtime.CommonHeap;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import takt.BandwidthServer;

/** What an application's end takes with it is gone whole, and no other can have a hold on it. */
public class Belongings {
    static final CommonHeap COMMON = CommonHeap.instance();
    static final int SCOPE_KB = 16 << 10;

    public static void main(String[] args) throws Exception {
        String name = COMMON.copyOf("kept");
        String mode = COMMON.copyOf("rw");
        boolean allRefused = isRefused("a scope", () -> new LTMemory(1000))
                & isRefused("a server", () -> new BandwidthServer(Apps.MILLISECOND, Apps.SECOND))
                & isRefused("an event", AsyncEvent::new)
                & isRefused("a file", () -> open(name, mode));
        long before = residentKilobytes();
        Apps.succeeds(Apps.plan(Filler.class).scopesSize(2 * SCOPE_KB * Apps.K).start());
        Must.lieIn("the growth in kB", -before, SCOPE_KB / 2, residentKilobytes() - before);
        Must.hold("common memory takes none of them", allRefused);
    }

    static Object open(String name, String mode) {
        try {
            return new RandomAccessFile(name, mode);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static boolean isRefused(String what, Supplier<Object> maker) {
        try {
            COMMON.create(maker);
        } catch (IllegalAssignmentError refused) {
            System.out.println(what + ": " + refused.getMessage());
            return true;
        }
        System.out.println(what + " is accepted");
        return false;
    }

    static long residentKilobytes() throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (line.startsWith("RssAnon:")) {
                return Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
        throw new AssertionError("no resident size");
    }

    /** Ends with a scope that has been full, and is empty again. */
    static class Filler {
        static final LTMemory SCOPE = new LTMemory((SCOPE_KB + 1) * Apps.K);

        public static void main(String[] args) {
            Runnable fill = () -> Must.hold("it fits", new byte[SCOPE_KB << 10].length > 0);
            new RealtimeThread(() -> SCOPE.enter(fill)).start();
        }
    }
}
