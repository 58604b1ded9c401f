package support;

import java.lang.reflect.Array;

/** What the random programs share: above all, the checksum of every value that they observe. */
public final class Kit {
    private static final int FUEL = 12;

    /** The calls that a program may still make before its next report. */
    public static int fuel = FUEL;
    /** A loop's limit that is no constant. */
    public static int three = 3;

    private static long checksum;
    private static int count;
    private static String ending = "returned";
    private static Object garbage;

    private Kit() {}

    /** Runs the programs of some seeds: FIRST_SEED COUNT. */
    public static void main(String[] args) throws ReflectiveOperationException {
        long first = Long.parseLong(args[0]);
        for (long seed = first; seed < first + Long.parseLong(args[1]); seed++) {
            Class.forName("seed" + seed + ".Program").getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        }
    }

    public static void report(String title) {
        System.out.println(title + ": " + ending + ", " + count + " values, " + checksum);
        fuel = FUEL;
        checksum = count = 0;
        ending = "returned";
    }

    public static void escaped(RuntimeException e) {
        ending = describe(e);
    }

    /** With the line that threw, which the translator must still know. */
    private static String describe(Throwable e) {
        for (StackTraceElement frame : e.getStackTrace()) {
            if (frame.getClassName().startsWith("seed"))
                return e.getClass().getName() + " at line " + frame.getLineNumber();
        }
        throw new AssertionError("no frame of the program", e);
    }

    public static void mix(long value) {
        checksum = Long.rotateLeft((checksum ^ value) * 0x9e3779b97f4a7c15L, 29) + 1;
        count++;
    }

    public static void mix(boolean value) {
        mix(value ? 1 : 0);
    }

    public static void mix(double value) {
        mix(Double.doubleToLongBits(value));
    }

    public static void mix(Object value) {
        if (value == null) {
            mix(-1);
        } else if (value instanceof Throwable e) {
            mix(describe(e));
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++)
                mix(Array.get(value, i));
        } else {
            mix(value.hashCode());
        }
    }

    public static String clip(String text) {
        return text.substring(Math.max(0, text.length() - 12));
    }

    public static float withoutNaN(float value) {
        return value == value ? value : 1;
    }

    public static double withoutNaN(double value) {
        return value == value ? value : 1;
    }

    public static void twice(Runnable action) {
        action.run();
        action.run();
    }

    /** Under --gc-stress, the collector gets to see the callers' frames. */
    public static void makeGarbage() {
        for (int i = 0; i < 8; i++)
            garbage = new int[i];
    }

    public static <T> T afterGarbage(T value) {
        makeGarbage();
        return value;
    }
}
