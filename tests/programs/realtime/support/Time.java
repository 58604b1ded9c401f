import java.util.concurrent.locks.LockSupport;

/** Spending virtual time. */
final class Time {
    static final long US = 1000;
    static final long MS = 1000 * US;
    static final long SECOND = 1000 * MS;

    /** The loop in {@link #turn}: two loads, a branch, an increment and a jump. */
    static final int BYTECODES_PER_TURN = 5;

    private static final int CALIBRATION_TURNS = 1000;
    private static final double NANOS_PER_TURN =
            (double) (timeOf(CALIBRATION_TURNS) - timeOf(0)) / CALIBRATION_TURNS;

    private Time() {}

    static void turn(int turns) {
        for (int i = 0; i < turns; i++) {
            // Only the time matters.
        }
    }

    /** The least of several tries, as the collector's thread may take some of one. */
    private static long timeOf(int turns) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            long start = System.nanoTime();
            turn(turns);
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }

    /** Uses this much processor time, however long that takes. */
    static void work(long nanos) {
        turn((int) (nanos / NANOS_PER_TURN));
    }

    /** A moment by which the caller will have started its threads. */
    static long soon() {
        return System.nanoTime() + 20 * MS;
    }

    static void sleepUntil(long time) {
        for (long left; (left = time - System.nanoTime()) > 0; ) {
            LockSupport.parkNanos(left);
        }
    }

    static void sleep(long nanos) {
        sleepUntil(System.nanoTime() + nanos);
    }
}
