// oracle: none
// takt: --gc=mark-compact -Xmx1m
// stress: no
import takt.Memory;

/** A surviving handle splits the free space, and bodies move past it to make room. */
public class PinnedHandles {
    static Object survivor;

    public static void main(String[] args) {
        Object[] chain = null;
        try {
            while (true) {
                chain = new Object[] {chain};
            }
        } catch (OutOfMemoryError full) {
            // The newest object's handle lies a third of the way up the heap.
            survivor = chain;
            chain[0] = null;
        }

        int heap = (int) Memory.heapBytes();
        int[][] kept = new int[heap / 2 / 416][];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = new int[100];
            kept[i][99] = i;
        }
        Heap.sink = new byte[heap / 100 * 40];
        for (int i = 0; i < kept.length; i++) {
            Heap.require(kept[i][99] == i, "what was moved is intact");
        }
    }
}
