import java.util.function.IntSupplier;
import takt.PeriodicThread;

/** What the C tests of takt.h call, and what calls them back. */
public class Guest implements IntSupplier {
    private static volatile long spins;
    private static volatile Object garbage;

    private final int value;

    Guest(int value) {
        this.value = value;
    }

    static class Doubled extends Guest {
        Doubled(int value) {
            super(value);
        }

        @Override
        public int getAsInt() {
            return 2 * super.getAsInt();
        }
    }

    @Override
    public int getAsInt() {
        return value;
    }

    static String list(boolean z, byte b, char c, short s, int i, long j, float f, double d,
            String text) {
        return z + " " + b + " " + c + " " + s + " " + i + " " + j + " " + f + " " + d + " " + text;
    }

    static int sum(short[] values) {
        int sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            values[i]++;
        }
        return sum;
    }

    static void fail() {
        throw new IllegalStateException("outer", new ArithmeticException("inner"));
    }

    static int recurse(int depth) {
        return recurse(depth + 1) + 1;
    }

    /** Each level is a call from C, so the native stack runs out. */
    static void nest() throws ReflectiveOperationException {
        spins++;
        Guest.class.getDeclaredMethod("nest").invoke(null);
    }

    static int nestOnOwnThread() throws InterruptedException {
        Thread thread = new Thread(null, () -> {
            try {
                nest();
            } catch (ReflectiveOperationException overflow) {
                garbage = overflow;
            }
        }, "deep", 100_000);
        thread.start();
        thread.join();
        Throwable cause = (Throwable) garbage;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof StackOverflowError ? (int) spins : -1;
    }

    static void churn(int count) {
        for (int i = 0; i < count; i++) {
            garbage = new long[100];
        }
    }

    static long spins() {
        return spins;
    }

    static void spin() {
        while (true) {
            spins++;
            garbage = new int[8];
        }
    }

    static long sleep(long millis) throws InterruptedException {
        long start = System.nanoTime();
        Thread.sleep(millis);
        return System.nanoTime() - start;
    }

    static String threadName() {
        return Thread.currentThread().getName();
    }

    static native double mix(boolean z, byte b, char c, short s, int i, long j, float f, double d);

    static native byte minusOne();

    static native float half(float value);

    native String join(long number, String text);

    static native String wrongResult(Object given);

    static native void refuse();

    static native int bounce(int depth);

    static native void awaitCollections();

    static native void unbound();

    static String useNatives() {
        return mix(true, (byte) -2, '\uffff', (short) -4, 5, 1L << 40, 0.5f, 0.25)
                + " " + minusOne() + " " + half(3) + " " + new Guest(7).join(8, "x")
                + " " + new Guest(7).join(9, null);
    }

    static int bounceBack(int depth) {
        return depth == 0 ? 0 : bounce(depth - 1) + 1;
    }

    static void missDeadline() throws InterruptedException {
        PeriodicThread late = new PeriodicThread("late", 1000) {
            @Override
            protected void job() {
                churn(200);
                finish();
            }
        };
        late.start();
        late.join();
    }

    public static void main(String[] args) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook")));
        if (args.length == 0) {
            spins++;
            spin();
        }
        Thread.sleep(Long.parseLong(args[0]));
    }
}
