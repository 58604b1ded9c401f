import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Member;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Drives libprobe, which uses every function of the JNI table. */
public class Probe {
    interface Named {
        String TAG = String.valueOf(42);

        default String name() {
            return "named";
        }
    }

    /** One field, one method and one static twin of each for every type. */
    static class Values implements Named {
        boolean z;
        byte b;
        char c;
        short s;
        int i;
        long j;
        float f;
        double d;
        Object l;
        static boolean sz;
        static byte sb;
        static char sc;
        static short ss;
        static int si;
        static long sj;
        static float sf;
        static double sd;
        static Object sl;

        Values() {}

        Values(boolean z, byte b, char c, short s, int i, long j, float f, double d, Object l) {
            System.out.println("made " + Arrays.asList(z, b, (int) c, s, i, j, f, d, l));
        }

        boolean echo(boolean value) {
            return !value;
        }

        byte echo(byte value) {
            return (byte) (value - 1);
        }

        char echo(char value) {
            return (char) (value - 1);
        }

        short echo(short value) {
            return (short) (value - 1);
        }

        int echo(int value) {
            return value - 1;
        }

        long echo(long value) {
            return value - 1;
        }

        float echo(float value) {
            return value - 1;
        }

        double echo(double value) {
            return value - 1;
        }

        Object echo(Object value) {
            return "base " + value;
        }

        void note(int value) {
            System.out.println("base note " + value);
        }

        @Override
        public String toString() {
            return Arrays.asList(z, b, (int) c, s, i, j, f, d, l) + " "
                    + Arrays.asList(sz, sb, (int) sc, ss, si, sj, sf, sd, sl);
        }
    }

    static class Derived extends Values {
        @Override
        int echo(int value) {
            return value + 1000;
        }

        @Override
        double echo(double value) {
            return value + 1000;
        }

        @Override
        Object echo(Object value) {
            return "derived " + value;
        }

        @Override
        void note(int value) {
            System.out.println("derived note " + value);
        }
    }

    static class Statics {
        private static final Values VALUES = new Values();

        static boolean echo(boolean value) {
            return VALUES.echo(value);
        }

        static byte echo(byte value) {
            return VALUES.echo(value);
        }

        static char echo(char value) {
            return VALUES.echo(value);
        }

        static short echo(short value) {
            return VALUES.echo(value);
        }

        static int echo(int value) {
            return VALUES.echo(value);
        }

        static long echo(long value) {
            return VALUES.echo(value);
        }

        static float echo(float value) {
            return VALUES.echo(value);
        }

        static double echo(double value) {
            return VALUES.echo(value);
        }

        static Object echo(Object value) {
            return VALUES.echo(value);
        }

        static void note(int value) {
            VALUES.note(value);
        }
    }

    /** Only DefineClass loads it. */
    public static class Defined {}

    /** Asks for the library from a second class loader. */
    public static class Rival implements Runnable {
        @Override
        public void run() {
            System.loadLibrary("probe");
        }
    }

    static class Odd_Name {
        static native int caf\u00e9_1();
    }

    static native void classes(ClassLoader loader, byte[] file);

    static native Member roundTrip(Member member, boolean isField);

    static native void members();

    static native void strings(String text);

    static native void arrays();

    static native void references();

    static native void exceptions();

    static native void threads(Object lock);

    static native String mix(boolean z, byte b, char c, short s, int i, long j, float f, double d,
            String l, long j2, float f2, byte b2, double d2, int[] array);

    static native byte twice(byte value);

    static native char twice(char value);

    static native boolean twice(boolean value);

    static native long twice(long value);

    static native float twice(float value);

    static native double twice(double value);

    static native int twice(String[][] value);

    synchronized native boolean holdsOwnLock();

    static native int registered();

    static native void rebind(boolean unbind);

    static native void missing();

    static native int descend(int depth);

    static native void fail(String message);

    static native void shift(int[] source, int[] target);

    static native void holdCritical(byte[] array, int index, Runnable meanwhile);

    static native void spinUntilSet(ByteBuffer flags);

    static native ByteBuffer ownBuffer();

    static native long addOne(Buffer buffer, int count);

    static native void fatal();

    static int again(int depth) {
        return descend(depth);
    }

    static void attempt(String label, Runnable action) {
        try {
            action.run();
            System.out.println(label + ": done");
        } catch (StackOverflowError error) {
            System.out.println(label + ": overflow");
        } catch (RuntimeException | LinkageError thrown) {
            System.out.println(label + ": " + thrown);
        }
    }

    static void loading() {
        attempt("before loading", Probe::members);
        attempt("relative", () -> System.load("libprobe.so"));
        attempt("no file", () -> System.load("/no/such/libprobe.so"));
        attempt("no library", () -> System.loadLibrary("absent"));
        attempt("separator", () -> System.loadLibrary("a/b"));
        attempt("first", () -> System.loadLibrary("probe"));
        attempt("second", () -> Runtime.getRuntime().loadLibrary("probe"));
        System.out.println(System.mapLibraryName("probe"));
    }

    static void loadingElsewhere() throws Exception {
        URL[] here = {Path.of(".").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(here, null)) {
            Object rival = loader.loadClass("Probe$Rival").getConstructor().newInstance();
            attempt("another loader", (Runnable) rival);
        }
    }

    static void mappedFile() throws IOException {
        Path path = Files.write(Path.of("mapped"), new byte[] {1, 2, 3, 4, 5});
        try (FileChannel file =
                FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            MappedByteBuffer mapped = file.map(FileChannel.MapMode.READ_WRITE, 1, 4);
            addOne(mapped, 2);
            mapped.put(3, (byte) 9);
            mapped.force();
        }
        System.out.println(Arrays.toString(Files.readAllBytes(path)));
    }

    static void binding() {
        System.out.println(mix(true, (byte) -2, '\ufffd', (short) -4, -5, -1L << 40, 0.5f, -0.25,
                "text", 1L << 50, -1.5f, (byte) -128, 1e100, new int[7]));
        System.out.println(Arrays.asList(twice((byte) -60), (int) twice('\u7001'), twice(true),
                twice(1L << 40), twice(1.25f), twice(-2.5), twice(new String[21][])));
        System.out.println(Odd_Name.caf\u00e9_1() + " " + new Probe().holdsOwnLock());
        System.out.println(registered());
        rebind(false);
        System.out.println(registered());
        rebind(true);
        attempt("unregistered", Probe::registered);
        attempt("missing", Probe::missing);
        attempt("fail", () -> fail("on purpose"));
        System.out.println(descend(50));
        attempt("endless", () -> descend(Integer.MAX_VALUE));
    }

    static void criticals() {
        int[] numbers = {1, 2, 3, 4, 5, 6};
        shift(numbers, numbers);
        System.out.println(Arrays.toString(numbers));
        byte[] shared = new byte[40_000];
        holdCritical(shared, 20_000, () -> shared[20_001] = 2);
        System.out.println(shared[20_000] + " " + shared[20_001]);
    }

    /** Whole collections finish while another thread never leaves native code. */
    static void collectBesideNativeCode() throws InterruptedException {
        ByteBuffer flags = ByteBuffer.allocateDirect(2);
        addOne(flags, 0);
        Thread spinner = new Thread(() -> spinUntilSet(flags));
        spinner.start();
        while (flags.get(0) == 0) {
            Thread.sleep(1);
        }
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        System.gc();
        System.out.println("collected beside native code: " + (garbage.get() == null));
        flags.put(1, (byte) 1);
        spinner.join();
    }

    static void buffers() {
        ByteBuffer own = ownBuffer();
        System.out.println(own + " " + own.isDirect() + " " + own.getLong(0));
        own.putShort(2, (short) 0x1234).order(ByteOrder.LITTLE_ENDIAN).putInt(4, -2);
        ByteBuffer again = ownBuffer();
        System.out.println(Long.toHexString(again.getLong()) + " " + again.compact().get(0));

        ByteBuffer direct = ByteBuffer.allocateDirect(16).put(new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
        ByteBuffer slice = direct.slice(4, 8);
        IntBuffer view = direct.clear().asIntBuffer();
        System.out.println(addOne(slice, 2) + " " + addOne(view, 1) + " "
                + addOne(ByteBuffer.allocate(4), 0));
        System.gc();
        view.put(3, 0x0a0b0c0d);
        direct.put(8, own, 2, 2).put(10, ByteBuffer.wrap(new byte[] {-1}), 0, 1);
        addOne(direct, 16);
        byte[] bytes = new byte[16];
        direct.get(0, bytes);
        CRC32 crc = new CRC32();
        crc.update(direct);
        System.out.println(Arrays.toString(bytes) + " " + view.get(1) + " " + crc.getValue());
    }

    public static void main(String[] args) throws Exception {
        if (args.length > 0) {
            System.loadLibrary(args[0]);
            fatal();
        }
        loading();
        loadingElsewhere();
        binding();
        try (InputStream file = Probe.class.getResourceAsStream("Probe$Defined.class")) {
            classes(new ClassLoader() {}, file.readAllBytes());
        }
        System.out.println(roundTrip(Values.class.getDeclaredField("j"), true));
        System.out.println(roundTrip(Values.class.getDeclaredMethod("note", int.class), false));
        System.out.println(roundTrip(Values.class.getDeclaredConstructor(), false));
        members();
        strings("a\0\u00e9\u20ac\ud83d\ude00z");
        arrays();
        criticals();
        references();
        exceptions();
        threads(new Object());
        buffers();
        mappedFile();
        collectBesideNativeCode();
    }
}
