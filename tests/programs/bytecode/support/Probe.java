/** What assembled code calls, to get values that it cannot foresee and to report its own. */
public final class Probe {
    public static int intField;
    public static long longField;
    private static long state;
    private static long digest;

    private Probe() {
    }

    static void start(long seed) {
        state = seed;
        digest = 0;
        intField = 0;
        longField = 0;
    }

    static long digest() {
        return digest;
    }

    /** Frees what the collector cannot see, and fills the space, so that a lost object shows. */
    public static void collect() {
        System.gc();
        for (int i = 0; i < 8; i++) {
            "filler".concat("s");
        }
    }

    public static void seldomCollect() {
        if ((nextI() & 15) == 0) {
            collect();
        }
    }

    public static String fresh() {
        return "fr".concat("esh");
    }

    public static long nextJ() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state >> (state >>> 58);
    }

    public static int nextI() {
        return (int) (nextJ() >> 7);
    }

    public static float nextF() {
        return nextI() / 16f;
    }

    public static double nextD() {
        return nextJ() / 16.0;
    }

    public static int[] nextA() {
        return new int[] {nextI(), nextI(), nextI()};
    }

    public static void take(long value) {
        digest = (digest ^ value) * 1099511628211L + (digest >>> 40);
    }

    public static void take(int value) {
        take((long) value);
    }

    public static void take(float value) {
        take(Float.floatToIntBits(value));
    }

    public static void take(double value) {
        take(Double.doubleToLongBits(value));
    }

    public static void take(int[] value) {
        take(value == null ? -1 : value[0] + 3 * value[1] + 5 * value[2]);
    }

    public static int take(int first, long second, int[] third, double fourth) {
        take(first);
        take(second);
        take(third);
        take(fourth);
        return (int) digest;
    }
}
