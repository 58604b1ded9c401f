import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import takt.Memory;

/** The line of JSON that a soak prints after each of its intervals, for judge.jq. */
final class Sample {
    static final int INTERVALS = 12;

    private static final long START = System.nanoTime();

    private Sample() {}

    /** The caller has dropped its own data, so what is still in use should always be the same. */
    static void print(long jobs, long longestPauseNanos, long faults) throws IOException {
        System.gc();
        System.gc();
        long used = Memory.heapBytes() - Memory.freeBytes();
        System.out.printf("{\"used_bytes\": %d, \"resident_kb\": %d,"
                + " \"longest_pause_us\": %d, \"faults\": %d, \"counters\": {\"nanos\": %d,"
                + " \"jobs\": %d, \"cycles\": %d, \"allocated\": %d, \"moved\": %d,"
                + " \"granted\": %d, \"denied\": %d, \"work_nanos\": %d}}%n",
                used, residentKilobytes(), longestPauseNanos / 1000, faults,
                System.nanoTime() - START, jobs, Memory.cycles(), Memory.allocatedBytes(),
                Memory.movedBytes(), Memory.granted(), Memory.denied(), Memory.workNanos());
    }

    private static long residentKilobytes() throws IOException {
        try (BufferedReader status = new BufferedReader(new FileReader("/proc/self/status"), 256)) {
            for (String line; (line = status.readLine()) != null; ) {
                if (line.startsWith("RssAnon:"))
                    return Long.parseLong(line.replace("RssAnon:", "").replace("kB", "").trim());
            }
        }
        throw new IOException("/proc/self/status has no RssAnon");
    }
}
