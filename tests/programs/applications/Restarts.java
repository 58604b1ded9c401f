// oracle: none
// takt: -Xmx1m --common-heap=256k
import java.io.File;
import java.io.FileInputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import javax.realtime.CommonHeap;
import javax.realtime.LTMemory;
import takt.Application;

/** Starts and stops leave the process no larger, with no more threads or files. */
public class Restarts {
    static final String[] COLLECTORS = {"mark-compact", "treadmill", "copying"};

    /** `make test-restarts` asks for a thousand. */
    static final int MEASURED = Integer.getInteger("restarts", 60);

    /** The C library's heap and its cached stacks vary by less than this. */
    static final long TOLERANCE_KB = 480;

    public static void main(String[] args) throws Exception {
        status("RssAnon");
        restart(MEASURED);
        long resident = status("RssAnon");
        long threads = status("Threads");
        int descriptors = new File("/proc/self/fd").list().length;
        long common = CommonHeap.instance().memoryConsumed();
        restart(MEASURED);
        long growth = status("RssAnon") - resident;
        System.out.println("resident size: " + resident + " kB, and then " + growth + " kB more");
        Must.lieIn("the growth in kB", -resident, TOLERANCE_KB, growth);
        Must.equal("threads", threads, status("Threads"));
        Must.equal("descriptors", descriptors, new File("/proc/self/fd").list().length);
        Must.equal("the common heap's use", common, CommonHeap.instance().memoryConsumed());
    }

    static void restart(int times) throws Exception {
        for (int i = 0; i < times; i++) {
            Application tenant = Apps.plan(Tenant.class).collector(COLLECTORS[i % 3]).start();
            Counter.named("ready").take();
            Apps.stop(tenant);
        }
        CommonHeap.instance().collect();
        // This application's own heap is to be resident in full both times.
        for (int i = 0; i < 4096; i++) {
            Tenant.held = new byte[1000];
        }
    }

    static long status(String key) throws Exception {
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (line.startsWith(key + ":")) {
                return Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
        throw new AssertionError("no " + key);
    }

    /** Takes something of every kind, and gives nothing back. */
    static class Tenant {
        static Object held;

        public static void main(String[] args) throws Exception {
            held = new Object[] {
                new byte[100_000],
                CommonHeap.instance().newArray(byte.class, 10_000),
                new LTMemory(16 << 10),
                ByteBuffer.allocateDirect(10_000),
                new Deflater(),
                new FileInputStream("/proc/self/status"),
                Proxy.newProxyInstance(Tenant.class.getClassLoader(),
                        new Class<?>[] {Runnable.class}, (self, method, none) -> null),
                (args.length + " arguments").intern()
            };
            Counter ready = Counter.named("ready");
            Counter lock = Counter.named("lock");
            new Thread(() -> {
                synchronized (lock) {
                    ready.raise();
                    while (true) {
                        Thread.yield();
                    }
                }
            }).start();
            synchronized (Tenant.class) {
                Apps.sleepForever();
            }
        }
    }
}
