// oracle: none
// takt: --clock=virtual -Xmx1m --gc-cycle=10s --gc-schedule=time-triggered -Dgc=5
// takt: --clock=virtual -Xmx1m --gc-schedule=semi-concurrent --gc-priority=8 -Dgc=8
// takt: --clock=virtual -Xmx1m --gc-schedule=allocation --gc-priority=2 -Dgc=2
// takt: --clock=virtual -Xmx1m -Dgc=5 -DanySchedule=true
// stress: no
import takt.Memory;

/** The same burst makes a thread at --gc-priority work for the collector, but not one above it. */
public class UrgentThreadsNeverPay {
    static final long ROOM = Runtime.getRuntime().maxMemory();

    public static void main(String[] args) throws InterruptedException {
        int collector = Integer.getInteger("gc");
        Heap.require(pauseInABurst(collector + 1) == 0, "a thread above the collector never pays");
        if (!Boolean.getBoolean("anySchedule")) {
            Heap.require(pauseInABurst(collector) > 0, "a thread at its priority pays");
        }
        Heap.require(pauseInABurst(Thread.MAX_PRIORITY) == 0, "nor does the highest");
        Heap.require(Memory.panics() == 0, "nobody panics");
    }

    /** The large request leaves the collector far behind, with no time for its thread to react. */
    static long pauseInABurst(int priority) throws InterruptedException {
        long[] pause = {-1};
        Heap.sink = null;
        System.gc();
        Thread thread = new Thread(() -> {
            Heap.churn(ROOM / 10);
            Heap.sink = new byte[(int) ROOM / 10 * 7];
            pause[0] = Memory.longestPauseNanos();
        });
        thread.setPriority(priority);
        thread.start();
        thread.join();
        return pause[0];
    }
}
