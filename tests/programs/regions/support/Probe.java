import takt.Memory;

/** Finds out what happens to an allocation, without making a region of its own. */
final class Probe {
    static volatile Object sink;

    private Probe() {}

    /** What an allocation throws here, or null. */
    static RuntimeException denial() {
        try {
            sink = new Object();
            return null;
        } catch (RuntimeException denial) {
            return denial;
        }
    }

    static boolean isDenied() {
        return denial() != null;
    }

    static long requests() {
        return Memory.granted() + Memory.denied();
    }

    /** Makes about this much garbage, in small pieces. */
    static void churn(long bytes) {
        for (long made = 0; made < bytes; made += 256) {
            sink = new byte[240];
        }
    }
}
