// oracle: none
// takt: -Dfirst=scope
// takt: -Dfirst=heap --gc-stress
// takt: -Dfirst=no-heap --gc=treadmill --roots=cache
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.MemoryArea;
import javax.realtime.NoHeapRealtimeThread;

/**
 * Whoever is first to fill one of the library's caches, from a scope or from the heap, it then
 * serves every kind of thread, and using it again takes no more immortal memory.
 */
public class LibraryCaches {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Unit {
        String value();
    }

    @Unit("mm")
    record Reading<T extends Number>(int at, T value) {}

    enum Mode { IDLE, BUSY }

    record Use(String expected, Callable<Object> action) {}

    static final Map<String, Integer> TABLE = new HashMap<>(Map.of("one", 1));
    static final Map<String, Integer> OLD_TABLE = new Hashtable<>(TABLE);
    static final Exception PREPARED = new Exception();
    static final Method MAIN = LibraryCaches.class.getMethods()[0];
    static final ThreadLocal<Mode> MODE = ThreadLocal.withInitial(() -> Mode.IDLE);
    static final ByteArrayOutputStream LOG = new ByteArrayOutputStream(1024);
    static final StreamHandler HANDLER = new StreamHandler(LOG, new SimpleFormatter());

    static final PrintWriter WRITER = new PrintWriter(new ByteArrayOutputStream(1 << 16));
    static final MessageDigest DIGEST = digest();

    static final List<Use> USES = List.of(
            new Use("[7, -7, x, 7]", () -> List.of(7, -7L, 'x', (short) 7)),
            new Use("3.50 and 1.0E-5", () -> String.format("%.2f and %s", 3.5, 1e-5)),
            new Use("Reading[at=1, value=2.5]", () -> new Reading<>(1, 2.5f)),
            new Use("LibraryCaches$Mode", () -> Mode.class.getName()),
            new Use("{BUSY=1}", () -> new EnumMap<>(Map.of(Mode.valueOf("BUSY"), 1))),
            new Use("mm", () -> Reading.class.getAnnotation(Unit.class).value()),
            new Use("class java.lang.Number",
                    () -> Reading.class.getTypeParameters()[0].getBounds()[0]),
            new Use("true", () -> MAIN.getParameterTypes().length == MAIN.getParameterCount()),
            new Use("", () -> Mode.class.getPackage().getName()),
            new Use("true", () -> Mode.class.getProtectionDomain() != null),
            new Use("true", () -> Mode.class.getResource("LibraryCaches.class") != null),
            new Use("[one][1][one=1]",
                    () -> "" + TABLE.keySet() + TABLE.values() + TABLE.entrySet()),
            new Use("[one][1]", () -> "" + OLD_TABLE.keySet() + OLD_TABLE.values()),
            new Use("<clinit>", () -> PREPARED.getStackTrace()[0].getMethodName()),
            new Use("true", () -> isImmortal(("inter" + TABLE.size()).intern())),
            new Use("IDLE", MODE::get),
            new Use("en", () -> Locale.getDefault().getLanguage()),
            new Use("EUR", () -> Currency.getInstance("EUR")),
            new Use("2.5", () -> new Scanner("2.5").nextDouble()),
            new Use("1,234.5", () -> new DecimalFormat("#,##0.0").format(new BigDecimal("1234.5"))),
            new Use("PT1.5S", () -> Duration.ofMillis(1500)),
            new Use("[a, b]", () -> List.of("a, b".split(",\\s*"))),
            new Use("{0=[0, 2], 1=[1]}", () -> new TreeMap<>(
                    IntStream.range(0, 3).boxed().collect(Collectors.groupingBy(i -> i % 2)))),
            new Use("0",
                    () -> new SecureRandom().nextInt(1) + ThreadLocalRandom.current().nextInt(1)),
            new Use("proxy", () -> Proxy.newProxyInstance(
                    null, new Class<?>[] {Runnable.class}, (self, method, arguments) -> "proxy")),
            new Use("false", () -> WRITER.printf("%600s%n", 'x').checkError()),
            new Use("16", () -> DIGEST.digest(new byte[3]).length),
            new Use("true", LibraryCaches::reportsFromOutside),
            new Use("true", LibraryCaches::logs),
            new Use("on", LibraryCaches::property),
            new Use("*", LibraryCaches::throughAFile));

    static boolean isImmortal(Object object) {
        return MemoryArea.getMemoryArea(object) == ImmortalMemory.instance();
    }

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException absent) {
            throw new AssertionError(absent);
        }
    }

    /** As the report of an uncaught exception does, which runs in the heap. */
    static boolean reportsFromOutside() {
        if (Thread.currentThread() instanceof NoHeapRealtimeThread) {
            return true;
        }
        Exception thrown = new Exception(new Error());
        thrown.addSuppressed(new Exception("late"));
        boolean[] whole = {false};
        HeapMemory.instance().executeInArea(() -> {
            StringWriter text = new StringWriter();
            thrown.printStackTrace(new PrintWriter(text));
            whole[0] = text.toString().contains("late") && text.toString().contains("Caused by");
        });
        return whole[0];
    }

    static boolean logs() {
        Logger logger = Logger.getLogger("log" + TABLE.size());
        LOG.reset();
        HANDLER.publish(new LogRecord(Level.INFO, "at " + 1));
        HANDLER.flush();
        return logger.getName().equals("log1") && LOG.toString().contains("at 1");
    }

    static String property() {
        if (System.getProperty("switch1") == null) {
            System.setProperty("switch" + TABLE.size(), "ON".toLowerCase());
        }
        return System.getProperty("switch1");
    }

    static String throughAFile() throws IOException {
        File file = new File("data" + TABLE.size());
        file.deleteOnExit();
        try (FileOutputStream out = new FileOutputStream(file)) {
            out.write('*');
        }
        return Files.readString(Path.of("data1"));
    }

    static void useAll() {
        for (Use use : USES) {
            try {
                String found = String.valueOf(use.action.call());
                Check.that(found.equals(use.expected), found + " is " + use.expected);
            } catch (Exception failure) {
                throw new AssertionError(use.expected, failure);
            }
        }
    }

    static void useAllTwice() {
        useAll();
        System.out.printf("%d %s%n", USES.size(), Mode.BUSY);
        long printed = ImmortalMemory.instance().memoryConsumed();
        useAll();
        System.out.printf("%d %s%n", USES.size(), Mode.BUSY);
        Check.equal(printed, ImmortalMemory.instance().memoryConsumed(), "immortal bytes");
    }

    static long openFiles() {
        return new File("/proc/self/fd").list().length;
    }

    static void forgetAFile() {
        try {
            new FileOutputStream("forgotten").write(1);
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        switch (System.getProperty("first")) {
            case "heap" -> useAll();
            case "scope" -> Runs.inScope(false, LibraryCaches::useAll);
            default -> Runs.inScope(true, LibraryCaches::useAll);
        }
        System.gc();
        Runs.inScope(true, LibraryCaches::useAllTwice);
        Runs.inScope(false, LibraryCaches::useAllTwice);
        useAllTwice();

        long open = openFiles();
        Runs.inScope(true, LibraryCaches::forgetAFile);
        Check.equal(open, openFiles(), "open files after a scope has been left");
    }
}
