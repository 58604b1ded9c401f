// oracle: none
// takt: --gc=copying -Xmx1m --clock=virtual
// takt: --gc=copying -Xmx64k --clock=virtual
// takt: --gc=copying -Xmx1m --clock=virtual --roots=cache
import takt.Memory;

/** Bodies can fill half of the heap, which is what Runtime reports, and all of them are copied. */
public class TwoSpaces {
    static final int LENGTH = 62;
    static final int BODY_BYTES = 8 + 4 * LENGTH;

    public static void main(String[] args) {
        Runtime runtime = Runtime.getRuntime();
        long half = Memory.heapBytes() / 2;
        Heap.require(runtime.maxMemory() == half && runtime.totalMemory() == half, "one space");
        System.gc();
        long free = runtime.freeMemory();
        int count = Heap.exhaust(LENGTH);
        long bytes = (long) count * BODY_BYTES;
        Heap.require(bytes < half && bytes > free / 10 * 9, "what is called free can be filled");

        Object[] chain = null;
        for (int i = 0; i < count / 10 * 9; i++) {
            Object[] link = new Object[LENGTH];
            link[0] = chain;
            chain = link;
        }
        System.gc();
        long moved = Memory.movedBytes();
        System.gc();
        int survivors = 0;
        for (; chain != null; chain = (Object[]) chain[0]) {
            survivors++;
        }
        Heap.require(survivors == count / 10 * 9, "none is lost");
        Heap.require(Memory.movedBytes() - moved >= survivors * BODY_BYTES, "all are copied");
    }
}
