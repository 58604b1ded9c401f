// oracle: none
// takt: --clock=virtual -Xmx1m
// stress: no
import takt.Memory;

/** A panic is the last resort: it is counted, and OutOfMemoryError comes only after one. */
public class PanicsAreCounted {
    public static void main(String[] args) {
        Heap.churn(8 << 20);
        Heap.require(Memory.panics() == 0, "a thread that pays keeps the collector up with it");

        // Above the collector on the only processor, this thread leaves it no time at all.
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        long pause = Memory.longestPauseNanos();
        Heap.churn(8 << 20);
        long panics = Memory.panics();
        System.out.println(panics + " panics");
        Heap.require(panics >= 1 && panics <= 24, "at most a few for each heap of garbage");
        Heap.require(Memory.longestPauseNanos() > pause, "the wait counts as a pause");

        Thread.currentThread().setPriority(Thread.NORM_PRIORITY);
        Heap.exhaust(100);
        Heap.require(Memory.panics() > panics, "OutOfMemoryError follows a panic");
    }
}
