// oracle: none
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Files that are never closed are closed once they are unreachable, and no others. */
public class ForgottenHandles {
    private static int openFiles() {
        return new File("/proc/self/fd").list().length;
    }

    public static void main(String[] args) throws Exception {
        try (OutputStream out = new FileOutputStream("file")) {
            out.write(42);
        }
        FileDescriptor kept = new FileInputStream("file").getFD();
        int before = openFiles();
        List<InputStream> forgotten = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            forgotten.add(new FileInputStream("file"));
        }
        if (openFiles() != before + forgotten.size()) {
            throw new AssertionError("the count of open files is wrong");
        }
        forgotten.clear();
        // The runner's time limit ends this loop if they stay open.
        while (openFiles() > before) {
            System.gc();
            Thread.sleep(5);
        }
        if (new FileInputStream(kept).read() != 42) {
            throw new AssertionError("a reachable file was disturbed");
        }
    }
}
